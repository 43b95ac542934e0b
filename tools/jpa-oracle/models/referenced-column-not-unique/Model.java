// A foreign key to a column that is not declared unique.
// Providers: hibernate, hibernate5
package model.referencedcolumnnotunique;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Entity
class Airport implements Serializable {
  @Id Long id;
  @Column(length = 3) String iata;
  @Column(length = 4) String icao;
  @OneToMany @JoinColumn(name = "airport", referencedColumnName = "icao") List<Runway> runways;
}

@Entity
class Runway {
  @Id Long id;
}

@Entity
class Route {
  @Id Long id;
  @ManyToOne @JoinColumn(name = "origin", referencedColumnName = "iata") Airport origin;
}
