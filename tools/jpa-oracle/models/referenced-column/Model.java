// A foreign key to a unique column that is not the id.
package model.referencedcolumn;

import jakarta.persistence.*;
import java.io.Serializable;

@Entity
class Airport implements Serializable {
  @Id Long id;
  @Column(name = "iata", length = 3, unique = true, nullable = false) String iataCode;
}

@Entity
class Route {
  @Id Long id;
  @ManyToOne @JoinColumn(name = "origin", referencedColumnName = "iata") Airport origin;
  @ManyToOne @JoinColumn(referencedColumnName = "iata") Airport destination;
}
