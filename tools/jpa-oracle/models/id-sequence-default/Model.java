// SEQUENCE with no generator.
package model.idsequencedefault;

import jakarta.persistence.*;

@Entity
class PurchaseOrder {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE) Long id;
}

@Entity(name = "Line") @Table(name = "order_lines")
class OrderLine {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE) Long id;
}
