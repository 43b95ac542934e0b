// Maps of entities with a key column of their own.
package model.mapkeycolumn;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Hotel {
  @Id Long id;
  @OneToMany Map<String, Room> roomsByName;
  @ManyToMany @MapKeyColumn(name = "duty", length = 20) Map<String, Worker> staff;
  @OneToMany(mappedBy = "hotel") @MapKeyColumn(name = "floor_no", nullable = true) Map<Integer, Lounge> lounges;
}

@Entity
class Room {
  @Id Long id;
}

@Entity
class Worker {
  @Id Long id;
}

@Entity
class Lounge {
  @Id Long id;
  @ManyToOne Hotel hotel;
}
