// OpenJPA's UUID generators, and a generated value that is not an id.
// Providers: openjpa
package model.openjpagenerators;

import jakarta.persistence.*;

@Entity
class Visitor {
  @Id @GeneratedValue(generator = "uuid-hex") String id;
  @GeneratedValue(generator = "uuid-string") String token;
  @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "badges")
  @SequenceGenerator(name = "badges", sequenceName = "badge_numbers") long badgeNo;
}
