// The java.time types that Jakarta Persistence 3.2 added.
// Providers: hibernate, eclipselink
package model.basicinstantyear;

import jakarta.persistence.*;
import java.time.*;

@Entity
class Meeting {
  @Id Long id;
  Instant recordedAt;
  Year fiscalYear;
}
