// Composite and derived identity.
package model.keys;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Flight {
  @EmbeddedId FlightId id;
  String name;
  @OneToMany(mappedBy = "flight", cascade = CascadeType.ALL, orphanRemoval = true) Set<Booking> bookings;
}

@Entity @Getter @Setter
class Booking {
  @Id Long id;
  String name;
  @ManyToOne
  @JoinColumn(name = "flight_carrier", referencedColumnName = "carrier")
  @JoinColumn(name = "flight_code", referencedColumnName = "code")
  Flight flight;
}

@Entity @Getter @Setter
class Invoice {
  @Id Long id;
  String name;
  @OneToMany(mappedBy = "invoice", cascade = CascadeType.ALL, orphanRemoval = true) Set<InvoiceLine> entries;
  @OneToOne(mappedBy = "invoice", cascade = CascadeType.ALL) Receipt receipt;
}

@Entity @Getter @Setter @IdClass(InvoiceLineId.class)
class InvoiceLine {
  @Id @ManyToOne Invoice invoice;
  @Id Integer place;
  String name;
}

@Entity @Getter @Setter
class Receipt {
  @Id Long id;
  @MapsId @OneToOne @JoinColumn(name = "invoice_id") Invoice invoice;
  String name;
}
