// Implicit names that spell the path through embeddables.
// Providers: hibernate, hibernate5
package model.settingcomponentpath;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Entity
class Shipment {
  @EmbeddedId ShipmentId id;
  @Embedded Address origin;
  @Embedded Address destination;
  @ElementCollection List<Point> waypoints;
  @ElementCollection Map<String, Point> landmarks;
  @ElementCollection Map<Point, String> delays;
}

@Embeddable
class ShipmentId implements Serializable {
  Long serialNo;
}

@Embeddable
class Address {
  String streetName;
  @Embedded Point point;
  @ManyToOne Country country;
  @ElementCollection @OrderColumn List<String> remarks;
}

@Embeddable
class Point {
  Integer northing;
}

@Entity
class Country {
  @Id Long id;
}
