// Tables and a sequence in named schemas.
package model.tableschemas;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "customer", schema = "sales")
class Customer {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "customers")
  @SequenceGenerator(name = "customers", sequenceName = "customer_ids", schema = "sales") Long id;
  @ManyToMany @JoinTable(name = "customer_depot", schema = "sales") Set<Depot> depots;
  @ElementCollection Set<String> aliases;
}

@Entity @Table(schema = "stock")
class Depot {
  @Id Long id;
  @ManyToOne Customer mainCustomer;
}
