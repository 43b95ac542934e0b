// TABLE with no generator.
package model.idtabledefault;

import jakarta.persistence.*;

@Entity
class PurchaseOrder {
  @Id @GeneratedValue(strategy = GenerationType.TABLE) Long id;
}

@Entity @Table(name = "order_lines")
class OrderLine {
  @Id @GeneratedValue(strategy = GenerationType.TABLE) Long id;
}
