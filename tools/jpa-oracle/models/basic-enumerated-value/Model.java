// Enums stored by a field of their own.
// Providers: hibernate, eclipselink
package model.basicenumeratedvalue;

import jakarta.persistence.*;

@Entity
class Ticket {
  @Id Long id;
  Priority priority;
  @Enumerated(EnumType.STRING) Stage stage;
}
