// Lists whose positions are stored.
package model.ordercolumn;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Itinerary {
  @Id Long id;
  @OneToMany(cascade = CascadeType.ALL) @JoinColumn(name = "itinerary_id") @OrderColumn List<Leg> travelLegs;
  @OneToMany @OrderColumn(name = "stop_no") List<Stopover> stopovers;
  @ManyToMany @OrderColumn List<Guide> guides;
}

@Entity
class Leg {
  @Id Long id;
}

@Entity
class Stopover {
  @Id Long id;
}

@Entity
class Guide {
  @Id Long id;
}
