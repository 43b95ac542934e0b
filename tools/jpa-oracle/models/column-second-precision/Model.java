// Fractional seconds of a time column.
// Providers: hibernate, eclipselink
package model.columnsecondprecision;

import jakarta.persistence.*;
import java.time.*;

@Entity
class Lap {
  @Id Long id;
  @Column(secondPrecision = 3) LocalDateTime finishedAt;
  @Column(secondPrecision = 0) LocalDateTime startedAt;
  @Column(secondPrecision = 3) LocalTime splitTime;
}
