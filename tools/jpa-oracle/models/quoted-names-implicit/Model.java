// Implicit names that derive from quoted ones.
package model.quotednamesimplicit;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "\"Shelf\"")
class Shelf {
  @Id Long id;
  @ManyToMany Set<Crate> heldCrates;
  @ManyToOne Crate topCrate;
  @ElementCollection List<String> sideNotes;
}

@Entity
class Crate {
  @Id @Column(name = "\"CrateNo\"") Long id;
  @ManyToOne Shelf homeShelf;
  @ManyToMany Set<Shelf> pastShelves;
  @ElementCollection List<String> sideNotes;
}
