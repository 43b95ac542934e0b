// Named columns that refer to a composite key.
package model.compositejoincolumns;

import jakarta.persistence.*;

@Entity @IdClass(FlightId.class)
class Flight {
  @Id @Column(name = "flight_no") Integer flightNo;
  @Id @Column(length = 3) String carrier;
}

@Entity
class Booking {
  @Id Long id;
  @ManyToOne(optional = false)
  @JoinColumns({@JoinColumn(name = "booked_no", referencedColumnName = "flight_no"), @JoinColumn(name = "booked_carrier", referencedColumnName = "carrier")}) Flight flight;
}
