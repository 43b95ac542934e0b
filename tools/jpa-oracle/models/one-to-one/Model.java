// One-to-one in one and in both directions.
package model.onetoone;

import jakarta.persistence.*;

@Entity
class Citizen {
  @Id Long id;
  @OneToOne(cascade = CascadeType.ALL, orphanRemoval = true) Passport passport;
  @OneToOne(optional = false, fetch = FetchType.LAZY) @JoinColumn(name = "birth_record") BirthRecord birthRecord;
}

@Entity
class Passport {
  @Id Long id;
  @OneToOne(mappedBy = "passport") Citizen holder;
}

@Entity
class BirthRecord {
  @Id Long id;
}
