// The discriminator as a read-only attribute.
// Providers: hibernate, hibernate5, eclipselink
package model.discriminatorattribute;

import jakarta.persistence.*;

@Entity @DiscriminatorColumn(name = "kind")
class Account {
  @Id Long id;
  @Column(name = "kind", insertable = false, updatable = false) String kind;
}

@Entity
class SavingsAccount extends Account {}
