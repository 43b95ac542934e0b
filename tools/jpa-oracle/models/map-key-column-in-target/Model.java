// Key and order columns that lie in the target's table.
package model.mapkeycolumnintarget;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Hotel {
  @Id Long id;
  @OneToMany @JoinColumn(name = "hotel_id") @MapKeyColumn(name = "door") Map<String, Room> rooms;
  @OneToMany(mappedBy = "hotel") Map<String, Lounge> lounges;
  @OneToMany @JoinColumn(name = "hotel_id", nullable = false) @OrderColumn(name = "lift_no", nullable = false) List<Lift> lifts;
  @OneToMany(mappedBy = "hotel") @MapKeyColumn(name = "theme") Map<String, Bar> bars;
}

@Entity
class Room {
  @Id Long id;
}

@Entity
class Lift {
  @Id Long id;
}

@Entity
class Lounge {
  @Id Long id;
  @ManyToOne Hotel hotel;
}

@Entity
class Bar {
  @Id Long id;
  @ManyToOne Hotel hotel;
}
