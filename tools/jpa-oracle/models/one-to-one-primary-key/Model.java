// A one-to-one joined on the primary keys.
package model.onetooneprimarykey;

import jakarta.persistence.*;

@Entity
class Vehicle {
  @Id Long id;
}

@Entity
class Registration {
  @Id Long id;
  @OneToOne @PrimaryKeyJoinColumn Vehicle vehicle;
  String plate;
}
