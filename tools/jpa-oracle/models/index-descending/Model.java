// An index with a descending column.
package model.indexdescending;

import jakarta.persistence.*;
import java.time.*;

@Entity @Table(indexes = @Index(name = "ix_event_recent", columnList = "topic ASC, happened DESC"))
class Event {
  @Id Long id;
  String topic;
  LocalDate happened;
}
