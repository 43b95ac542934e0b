// A default schema and cascade for the whole unit.
package model.xmlunitdefaults;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Folder {
  @Id Long id;
  @ManyToMany Set<Bookmark> bookmarks;
}

@Entity
class Bookmark {
  @Id Long id;
}
