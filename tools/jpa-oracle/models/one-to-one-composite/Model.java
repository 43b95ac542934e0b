// One-to-one relations to an entity with a composite key, one of them from that entity itself.
package model.onetoonecomposite;

import jakarta.persistence.*;

@Entity
class Berth {
  @EmbeddedId BerthId id;
  @OneToOne
  @JoinColumn(name = "next_pier", referencedColumnName = "pier") @JoinColumn(name = "next_slot", referencedColumnName = "slot") Berth neighbour;
}

@Entity
class Boat {
  @Id Long id;
  @OneToOne
  @JoinColumn(name = "berth_pier", referencedColumnName = "pier") @JoinColumn(name = "berth_slot", referencedColumnName = "slot") Berth berth;
}
