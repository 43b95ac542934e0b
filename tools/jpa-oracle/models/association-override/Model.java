// Overrides of relations from a superclass and an embeddable.
package model.associationoverride;

import jakarta.persistence.*;
import java.util.*;

@MappedSuperclass
abstract class Owned {
  @Id Long id;
  @ManyToOne Person owner;
}

@Entity @AssociationOverride(name = "owner", joinColumns = @JoinColumn(name = "keeper_id"))
class Boat extends Owned {
  @Embedded
  @AssociationOverride(name = "agent", joinColumns = @JoinColumn(name = "broker_id"))
  @AssociationOverride(name = "witnesses", joinTable = @JoinTable(name = "boat_witness", joinColumns = @JoinColumn(name = "boat"), inverseJoinColumns = @JoinColumn(name = "witness"))) Policy policy;
}

@Embeddable
class Policy {
  @ManyToOne Person agent;
  @ManyToMany Set<Person> witnesses;
}

@Entity
class Person {
  @Id Long id;
}
