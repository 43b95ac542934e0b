// A one-to-many that is mapped by a plain id.
// Providers: hibernate, hibernate5
package model.mappedbyidvalue;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Shop {
  @Id Long id;
  @OneToMany(mappedBy = "shopId") List<Sale> sales;
}

@Entity
class Sale {
  @Id Long id;
  Long shopId;
}
