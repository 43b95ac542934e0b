// Every generation strategy. Providers keep their generators in schemas of their own, so only Hibernate can run on this one.
// Providers: hibernate
package model.generatedids;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Basket {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String name;
  @OneToMany(mappedBy = "basket", cascade = CascadeType.ALL, orphanRemoval = true) List<Fruit> fruits;
  @ManyToOne Grocer grocer;
}

@Entity @Getter @Setter
class Fruit {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String name;
  @ManyToOne(optional = false) Basket basket;
}

@Entity @Getter @Setter
class Grocer {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String name;
}

@Entity @Getter @Setter
class AutoRow {
  @Id @GeneratedValue Long id;
  String name;
}

@Entity @Getter @Setter
class PooledRow {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "pooled")
  @SequenceGenerator(name = "pooled", sequenceName = "pooled_ids", initialValue = 100, allocationSize = 3) Long id;
  String name;
}

@Entity @Getter @Setter
class SingleRow {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "single")
  @SequenceGenerator(name = "single", sequenceName = "single_ids", allocationSize = 1) Integer id;
  String name;
}

@Entity @Getter @Setter
class TableRow {
  @Id @GeneratedValue(strategy = GenerationType.TABLE, generator = "blocks")
  @TableGenerator(name = "blocks", table = "id_blocks", pkColumnName = "block_name", valueColumnName = "block_end", pkColumnValue = "rows", initialValue = 10, allocationSize = 3) Long id;
  String name;
}

@Entity @Getter @Setter
class UuidRow {
  @Id @GeneratedValue(strategy = GenerationType.UUID) UUID id;
  String name;
}
