// Joined inheritance with every default.
package model.joined;

import jakarta.persistence.*;
import java.util.*;

@Entity @Inheritance(strategy = InheritanceType.JOINED)
abstract class Party {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  @Version int version;
  String displayName;
}

@Entity
class NaturalPerson extends Party {
  int birthYear;
  @ManyToOne Organisation employer;
}

@Entity
class Organisation extends Party {
  @Column(nullable = false) String vatNumber;
  @ElementCollection Set<String> brands;
}

@Entity
class Charity extends Organisation {
  String cause;
}

@Entity
class Contract {
  @Id Long id;
  @ManyToOne Party signedBy;
}
