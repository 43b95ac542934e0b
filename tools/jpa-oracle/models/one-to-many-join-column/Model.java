// One-to-many whose key is in the target's table.
package model.onetomanyjoincolumn;

import jakarta.persistence.*;
import java.util.*;

@Entity
class PetOwner {
  @Id Long id;
  @OneToMany(cascade = CascadeType.ALL, fetch = FetchType.EAGER) @JoinColumn(name = "owner_id") List<Pet> pets;
  @OneToMany @JoinColumn Set<Bill> openBills;
  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true) @JoinColumn(name = "holder_id", nullable = false) Set<Licence> licences;
}

@Entity
class Pet {
  @Id Long id;
}

@Entity
class Bill {
  @Id Long id;
}

@Entity
class Licence {
  @Id Long id;
}
