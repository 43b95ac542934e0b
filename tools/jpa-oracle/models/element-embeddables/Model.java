// Collections of embeddables.
package model.elementembeddables;

import jakarta.persistence.*;
import java.time.*;
import java.util.*;

@Entity
class Customer {
  @Id Long id;
  @ElementCollection Set<Address> homeAddresses;
  @ElementCollection @OrderColumn @AttributeOverride(name = "zipCode", column = @Column(name = "old_zip", length = 10)) List<Address> formerAddresses;
  @ElementCollection Map<String, Address> namedAddresses;
  @ElementCollection Set<Score> scores;
  @ElementCollection List<Visit> visits;
}

@Embeddable
class Address {
  String street;
  String zipCode;
}

@Embeddable
class Score {
  int points;
  @Column(nullable = false, length = 20) String game;
}

@Embeddable
class Visit {
  LocalDate visitedOn;
  @ManyToOne Branch branch;
}

@Entity
class Branch {
  @Id Long id;
}
