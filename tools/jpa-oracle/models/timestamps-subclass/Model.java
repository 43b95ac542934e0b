// Hibernate's timestamps in a subclass that shares its table.
// Providers: hibernate, hibernate5
package model.timestampssubclass;

import jakarta.persistence.*;
import java.time.*;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.UpdateTimestamp;

@Entity
class Ticket {
  @Id Long id;
}

@Entity
class Incident extends Ticket {
  @CreationTimestamp Instant raised;
  @UpdateTimestamp @Column(name = "touched_at") Instant touched;
}
