// Enums by ordinal and by name.
package model.basicenums;

import jakarta.persistence.*;

@Entity
class Ticket {
  @Id Long id;
  Priority priority;
  @Enumerated Priority escalation;
  @Enumerated(EnumType.STRING) Priority namedPriority;
  @Enumerated(EnumType.STRING) @Column(length = 12, nullable = false) Stage stage;
}
