// Delimited identifiers keep their case and may be reserved words.
package model.quotednames;

import jakarta.persistence.*;

@Entity @Table(name = "\"Order\"")
class Purchase {
  @Id Long id;
  @Column(name = "\"Group\"") String grouping;
  @Column(name = "\"unit price\"") Integer unitPrice;
  @ManyToOne @JoinColumn(name = "\"User\"") Buyer buyer;
}

@Entity @Table(name = "\"user\"")
class Buyer {
  @Id Long id;
}
