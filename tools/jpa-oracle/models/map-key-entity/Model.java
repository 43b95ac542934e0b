// Maps keyed by an entity.
package model.mapkeyentity;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Store {
  @Id Long id;
  @ElementCollection Map<Product, Integer> stockLevels;
  @ManyToMany @MapKeyJoinColumn(name = "product_id") Map<Product, Supplier> suppliers;
}

@Entity
class Product {
  @Id Long id;
}

@Entity
class Supplier {
  @Id Long id;
}
