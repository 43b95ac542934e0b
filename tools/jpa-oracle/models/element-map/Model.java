// Maps of basic values.
package model.elementmap;

import jakarta.persistence.*;
import java.math.*;
import java.util.*;

@Entity
class Product {
  @Id Long id;
  @ElementCollection Map<String, String> extraAttributes;
  @ElementCollection @CollectionTable(name = "product_price") @MapKeyColumn(name = "currency", length = 3)
  @Column(name = "amount", precision = 10, scale = 2) Map<String, BigDecimal> prices;
}
