// Integer and character discriminators.
package model.discriminatortypes;

import jakarta.persistence.*;

@Entity @DiscriminatorColumn(name = "shape_no", discriminatorType = DiscriminatorType.INTEGER) @DiscriminatorValue("0")
class Shape {
  @Id Long id;
}

@Entity @DiscriminatorValue("1")
class Circle extends Shape {
  Double radius;
}

@Entity @DiscriminatorColumn(discriminatorType = DiscriminatorType.CHAR) @DiscriminatorValue("A")
class Animal {
  @Id Long id;
}

@Entity @DiscriminatorValue("B")
class Bird extends Animal {
  Double wingSpan;
}
