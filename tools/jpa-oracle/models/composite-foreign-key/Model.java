// Implicit columns that refer to a composite key.
package model.compositeforeignkey;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Flight {
  @EmbeddedId FlightId id;
  @OneToMany(mappedBy = "flight") List<Booking> bookings;
  @ElementCollection Set<String> meals;
}

@Entity
class Booking {
  @Id Long id;
  @ManyToOne Flight flight;
  @ManyToMany Set<Flight> alternatives;
}
