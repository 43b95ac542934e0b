// One column as a value and as a relation, one side read-only.
package model.columnmappedtwice;

import jakarta.persistence.*;

@Entity
class Shop {
  @Id Long id;
}

@Entity
class Sale {
  @Id Long id;
  @ManyToOne @JoinColumn(name = "shop_id") Shop shop;
  @Column(name = "shop_id", insertable = false, updatable = false) Long shopId;
  @Column(name = "pickup_id") Long pickupId;
  @ManyToOne @JoinColumn(name = "pickup_id", insertable = false, updatable = false) Shop pickup;
}
