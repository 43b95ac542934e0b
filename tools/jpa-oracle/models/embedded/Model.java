// One embeddable used twice in an entity.
package model.embedded;

import jakarta.persistence.*;

@Entity
class Company {
  @Id Long id;
  @Embedded Address address;
  @Embedded
  @AttributeOverrides({@AttributeOverride(name = "street", column = @Column(name = "billing_street")), @AttributeOverride(name = "zipCode", column = @Column(name = "billing_zip")), @AttributeOverride(name = "floorNo", column = @Column(name = "billing_floor"))}) Address billingAddress;
}

@Entity
class Author {
  @Id Long id;
  Address address;
}

@Embeddable
class Address {
  String street;
  @Column(length = 10, nullable = false) String zipCode;
  int floorNo;
}
