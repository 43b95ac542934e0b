// Join columns that name no referenced column.
// Providers: hibernate, hibernate5
package model.compositejoinunnamed;

import jakarta.persistence.*;

@Entity
class Slot {
  @EmbeddedId SlotId id;
}

@Entity
class Carton {
  @Id Long id;
  @ManyToOne @JoinColumns({@JoinColumn(name = "first_part"), @JoinColumn(name = "second_part")}) Slot slot;
}
