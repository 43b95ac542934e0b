// Basic types, embeddables, element collections and a secondary table.
package model.values;

import jakarta.persistence.*;
import java.math.*;
import java.time.*;
import java.util.*;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Sample {
  @Id Long id;
  String name;
  Boolean flag;
  Short small;
  Integer whole;
  Long big;
  Double ratio;
  @Column(precision = 30, scale = 10) BigDecimal amount;
  LocalDate onDate;
  LocalTime atTime;
  LocalDateTime stamp;
  byte[] digest;
  Grade ordinalGrade;
  @Enumerated(EnumType.STRING) Grade namedGrade;
  @Column(updatable = false) String creator;
  @Column(insertable = false) String editor;
}

@Entity @Getter @Setter
class Manuscript {
  @Id Long id;
  String name;
  @Lob String body;
  @Lob byte[] scan;
  Instant received;
}

@Entity @Getter @Setter @SecondaryTable(name = "customer_note", pkJoinColumns = @PrimaryKeyJoinColumn(name = "customer_id"))
class Customer {
  @Id Long id;
  @Version int version;
  String name;
  @Column(table = "customer_note") String note;
  @Embedded Address home;
  @Embedded
  @AttributeOverride(name = "street", column = @Column(name = "work_street"))
  @AttributeOverride(name = "city", column = @Column(name = "work_city"))
  Address work;
  @Embedded Contract contract;
}

@Entity @Getter @Setter
class Recipe {
  @Id Long id;
  @Version int version;
  String name;
  @ElementCollection @CollectionTable(name = "recipe_tag", joinColumns = @JoinColumn(name = "recipe_id"))
  @Column(name = "tag", nullable = false) Set<String> tags;
  @ElementCollection @CollectionTable(name = "recipe_rating", joinColumns = @JoinColumn(name = "recipe_id"))
  @Column(name = "stars") List<Integer> ratings;
  @ElementCollection @CollectionTable(name = "recipe_step", joinColumns = @JoinColumn(name = "recipe_id"))
  @OrderColumn(name = "step_no") @Column(name = "step") List<String> steps;
  @ElementCollection @CollectionTable(name = "recipe_amount", joinColumns = @JoinColumn(name = "recipe_id"))
  @MapKeyColumn(name = "ingredient") @Column(name = "grams") Map<String, Integer> amounts;
  @ElementCollection @CollectionTable(name = "recipe_shop", joinColumns = @JoinColumn(name = "recipe_id")) List<Address> shops;
  @ElementCollection(fetch = FetchType.EAGER) @CollectionTable(name = "recipe_grade", joinColumns = @JoinColumn(name = "recipe_id"))
  @Enumerated(EnumType.STRING) @Column(name = "grade") Set<Grade> grades;
}

@Entity @Getter @Setter
class Agent {
  @Id Long id;
  String name;
}

@Embeddable @Data
class Address {
  String street;
  String city;
}

@Embeddable @Getter @Setter
class Contract {
  String plan;
  @ManyToOne(cascade = CascadeType.PERSIST) Agent agent;
}
