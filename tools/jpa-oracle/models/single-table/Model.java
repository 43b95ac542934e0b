// Single-table inheritance with every default.
package model.singletable;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Vehicle {
  @Id Long id;
  String modelName;
}

@Entity
class PassengerCar extends Vehicle {
  int seatCount;
  @ManyToOne Garage garage;
}

@Entity
class SportsCar extends PassengerCar {
  Integer topSpeed;
}

@Entity(name = "Lorry")
class Truck extends Vehicle {
  @ElementCollection Set<String> permits;
  @ManyToMany Set<Garage> depots;
}

@Entity
class Garage {
  @Id Long id;
  @OneToMany(mappedBy = "garage") List<PassengerCar> cars;
}
