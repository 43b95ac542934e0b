// Explicit, upper-case and entity-derived table names.
package model.tablenames;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "ORDER_ITEM")
class OrderItem {
  @Id @Column(name = "ITEM_ID") Long id;
  @Column(name = "unitPrice") Integer price;
  @ManyToOne StockKeepingUnit stockUnit;
  @ManyToMany Set<StockKeepingUnit> alternatives;
}

@Entity(name = "Sku")
class StockKeepingUnit {
  @Id String skuCode;
  @ManyToMany Set<OrderItem> promotedItems;
  @ElementCollection Set<String> barCodes;
}
