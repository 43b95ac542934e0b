// A generator with no name serves the entity it stands on.
// Providers: hibernate, eclipselink
package model.idsequenceunnamed;

import jakarta.persistence.*;

@Entity @SequenceGenerator(sequenceName = "invoice_ids", allocationSize = 20)
class Invoice {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE) Long id;
}
