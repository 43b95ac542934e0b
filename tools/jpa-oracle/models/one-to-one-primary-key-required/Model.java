// A required one-to-one joined on the primary keys.
package model.onetooneprimarykeyrequired;

import jakarta.persistence.*;

@Entity
class Vehicle {
  @Id Long id;
}

@Entity
class Registration {
  @Id Long id;
  @OneToOne(optional = false) @PrimaryKeyJoinColumn Vehicle vehicle;
}
