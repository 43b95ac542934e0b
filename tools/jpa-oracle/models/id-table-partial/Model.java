// Table generators that leave names to the provider.
package model.idtablepartial;

import jakarta.persistence.*;

@Entity
class Product {
  @Id @GeneratedValue(strategy = GenerationType.TABLE, generator = "productIds")
  @TableGenerator(name = "productIds") Long id;
}

@Entity
class Category {
  @Id @GeneratedValue(strategy = GenerationType.TABLE, generator = "categoryIds")
  @TableGenerator(name = "categoryIds", table = "counters") Long id;
}
