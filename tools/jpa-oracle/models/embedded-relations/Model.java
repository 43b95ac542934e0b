// Relations and a collection inside an embeddable.
package model.embeddedrelations;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Cargo {
  @Id Long id;
  @Embedded Delivery delivery;
}

@Embeddable
class Delivery {
  String progress;
  @ManyToOne Port lastPort;
  @OneToMany(cascade = CascadeType.ALL) @JoinColumn(name = "cargo_id") List<Leg> legs;
  @ManyToMany Set<Port> plannedPorts;
  @ElementCollection Set<String> remarks;
}

@Entity
class Port {
  @Id Long id;
}

@Entity
class Leg {
  @Id Long id;
}
