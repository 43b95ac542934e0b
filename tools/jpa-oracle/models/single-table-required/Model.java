// Required relations and values in a single-table subclass.
package model.singletablerequired;

import jakarta.persistence.*;

@Entity
class Garage {
  @Id Long id;
}

@Entity
class Vehicle {
  @Id Long id;
}

@Entity
class Taxi extends Vehicle {
  @ManyToOne(optional = false) Garage base;
  @ManyToOne @JoinColumn(nullable = false) Garage workshop;
  @OneToOne(optional = false) Garage reserved;
  @Embedded Meter meter;
}

@Embeddable
class Meter {
  @Column(nullable = false) String serialNo;
  int fare;
}
