// A generator name that nothing declares.
// Providers: hibernate, hibernate5
package model.idsequenceundeclared;

import jakarta.persistence.*;

@Entity
class Invoice {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "invoiceNumbers") Long id;
}
