// Embeddables in embeddables, with dotted overrides.
package model.embeddednested;

import jakarta.persistence.*;

@Entity
class Venue {
  @Id Long id;
  @Embedded Location location;
}

@Entity
class Depot {
  @Id Long id;
  @Embedded @AttributeOverride(name = "point.latitude", column = @Column(name = "lat")) Location location;
}

@Embeddable
class Location {
  String cityName;
  @Embedded @AttributeOverride(name = "longitude", column = @Column(name = "lng")) GeoPoint point;
}

@Embeddable
class GeoPoint {
  Double latitude;
  Double longitude;
}
