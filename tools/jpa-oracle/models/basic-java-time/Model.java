// The java.time types that every provider knows.
package model.basicjavatime;

import jakarta.persistence.*;
import java.time.*;

@Entity
class Meeting {
  @Id Long id;
  LocalDate heldOn;
  LocalTime startsAt;
  LocalDateTime createdAt;
  OffsetDateTime confirmedAt;
  OffsetTime remindAt;
}
