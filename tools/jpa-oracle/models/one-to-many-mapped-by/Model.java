// The usual parent with its children.
package model.onetomanymappedby;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Company {
  @Id Long id;
  @Version int version;
  @OneToMany(mappedBy = "publisher", cascade = CascadeType.ALL, orphanRemoval = true) List<Magazine> magazines;
}

@Entity
class Magazine {
  @Id Long id;
  String title;
  @ManyToOne Company publisher;
}
