// Named sequence generators, with and without their options.
package model.idsequencenamed;

import jakarta.persistence.*;

@Entity @SequenceGenerator(name = "shared", sequenceName = "shared_ids")
class Invoice {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "shared") Long id;
}

@Entity
class CreditNote {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "shared") Long id;
}

@Entity
class Receipt {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "receipts")
  @SequenceGenerator(name = "receipts", sequenceName = "receipt_ids", initialValue = 1000, allocationSize = 10) Long id;
}

@Entity
class Refund {
  @Id @GeneratedValue(generator = "refunds")
  @SequenceGenerator(name = "refunds", sequenceName = "refund_ids", allocationSize = 1) Integer id;
}
