// The three inheritance strategies, with relations into each hierarchy.
package model.inheritance;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter @DiscriminatorColumn(name = "kind")
abstract class Animal {
  @Id Long id;
  @Version int version;
  String name;
}

@Entity @Getter @Setter @DiscriminatorValue("cat")
class Cat extends Animal {
  Integer lives;
}

@Entity @Getter @Setter @DiscriminatorValue("dog")
class Dog extends Animal {
  Integer tricks;
}

@Entity @Getter @Setter @Inheritance(strategy = InheritanceType.JOINED) @DiscriminatorColumn(name = "kind")
abstract class Payment {
  @Id Long id;
  @Version int version;
  String name;
}

@Entity @Getter @Setter @DiscriminatorValue("card")
class Card extends Payment {
  Integer digits;
}

@Entity @Getter @Setter @DiscriminatorValue("cheque")
class Cheque extends Payment {
  Integer serial;
}

@Entity @Getter @Setter @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
abstract class Shape {
  @Id Long id;
  @Version int version;
  String name;
}

@Entity @Getter @Setter
class Disc extends Shape {
  Integer radius;
}

@Entity @Getter @Setter
class Square extends Shape {
  Integer side;
}

@Entity @Getter @Setter
class Keeper {
  @Id Long id;
  String name;
  @ManyToOne(cascade = CascadeType.ALL) Animal animal;
  @ManyToOne(cascade = CascadeType.ALL) Payment payment;
  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
  @JoinTable(name = "keeper_animal", joinColumns = @JoinColumn(name = "keeper_id"), inverseJoinColumns = @JoinColumn(name = "element_id"))
  Set<Animal> animals;
  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
  @JoinTable(name = "keeper_payment", joinColumns = @JoinColumn(name = "keeper_id"), inverseJoinColumns = @JoinColumn(name = "element_id"))
  Set<Payment> payments;
}
