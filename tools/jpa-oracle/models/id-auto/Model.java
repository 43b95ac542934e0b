// The default generation strategy.
package model.idauto;

import jakarta.persistence.*;

@Entity
class PurchaseOrder {
  @Id @GeneratedValue Long id;
}

@Entity @Table(name = "order_lines")
class OrderLine {
  @Id @GeneratedValue(strategy = GenerationType.AUTO) Integer id;
  @ManyToOne PurchaseOrder purchaseOrder;
}
