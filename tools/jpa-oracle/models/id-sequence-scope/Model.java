// One generator name in several entities, and one that is declared but not named.
// Providers: hibernate, hibernate5
package model.idsequencescope;

import jakarta.persistence.*;

@Entity
class Sale {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "ids")
  @SequenceGenerator(name = "ids", sequenceName = "sale_ids") Long id;
}

@Entity
class Till {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "ids")
  @SequenceGenerator(name = "ids", sequenceName = "till_ids") Long id;
}

@Entity
class Refund {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE)
  @SequenceGenerator(name = "refunds", sequenceName = "refund_ids") Long id;
}
