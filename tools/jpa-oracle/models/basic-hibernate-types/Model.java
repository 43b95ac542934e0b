// Basic types that only Hibernate maps.
// Providers: hibernate, hibernate5
package model.basichibernatetypes;

import jakarta.persistence.*;
import java.time.*;
import java.util.*;

@Entity
class Meeting {
  @Id Long id;
  Instant recordedAt;
  ZonedDateTime zonedAt;
  Duration runningTime;
  java.net.URL homePage;
  Locale spokenIn;
  Currency paidIn;
  TimeZone heldIn;
}
