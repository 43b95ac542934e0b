// The sequence that Hibernate 5 shared between entities.
// Providers: hibernate
package model.settinglegacyids;

import jakarta.persistence.*;

@Entity
class Invoice {
  @Id @GeneratedValue Long id;
}

@Entity
class Receipt {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE) Long id;
}
