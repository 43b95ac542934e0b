// Two mappings of one column that disagree on its size and nullability.
package model.columnmappedtwiceoptions;

import jakarta.persistence.*;

@Entity
class Shop {
  @Id @Column(length = 10) String code;
}

@Entity
class Sale {
  @Id Long id;
  @Column(name = "a", length = 20, nullable = false) String a;
  @ManyToOne @JoinColumn(name = "a", insertable = false, updatable = false) Shop shopA;
  @Column(name = "b", length = 20, nullable = false, insertable = false, updatable = false) String b;
  @ManyToOne @JoinColumn(name = "b") Shop shopB;
  @Column(name = "c", length = 20) String c;
  @ManyToOne @JoinColumn(name = "c", nullable = false, insertable = false, updatable = false) Shop shopC;
  @Column(name = "d", insertable = false, updatable = false) String d;
  @ManyToOne @JoinColumn(name = "d", nullable = false) Shop shopD;
}
