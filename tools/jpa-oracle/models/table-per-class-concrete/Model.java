// One table per class, with relations to the root and to a leaf.
package model.tableperclassconcrete;

import jakarta.persistence.*;

@Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
class Publication {
  @Id Long id;
  @Column(unique = true) String title;
}

@Entity
class Journal extends Publication {
  String issn;
}

@Entity
class Citation {
  @Id Long id;
  @ManyToOne Publication cited;
  @ManyToOne Journal appearedIn;
}
