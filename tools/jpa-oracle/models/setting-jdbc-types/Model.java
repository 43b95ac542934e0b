// Settings that choose the type of instants, UUIDs, booleans and durations.
// Providers: hibernate
package model.settingjdbctypes;

import jakarta.persistence.*;
import java.time.*;
import java.util.*;

@Entity
class Session {
  @Id UUID id;
  Instant startedAt;
  OffsetDateTime endedAt;
  java.time.ZonedDateTime renewedAt;
  java.time.OffsetTime expiresAt;
  Duration idleTime;
  Boolean remembered;
  @ManyToOne Session previous;
}
