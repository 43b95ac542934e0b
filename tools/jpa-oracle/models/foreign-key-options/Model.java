// Named and suppressed foreign keys.
package model.foreignkeyoptions;

import jakarta.persistence.*;

@Entity
class Warehouse {
  @Id Long id;
}

@Entity
class Pallet {
  @Id Long id;
  @ManyToOne @JoinColumn(foreignKey = @ForeignKey(name = "fk_pallet_home")) Warehouse home;
  @ManyToOne @JoinColumn(name = "seen_at", foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT)) Warehouse lastSeen;
}
