// Inheritance annotations on entities with no subclass.
package model.inheritancealone;

import jakarta.persistence.*;

@Entity @Inheritance
class Memo {
  @Id Long id;
}

@Entity @DiscriminatorColumn(name = "kind")
class Letter {
  @Id Long id;
}

@Entity @DiscriminatorValue("P")
class Postcard {
  @Id Long id;
}

@Entity @Inheritance(strategy = InheritanceType.JOINED)
class Parcel {
  @Id Long id;
}
