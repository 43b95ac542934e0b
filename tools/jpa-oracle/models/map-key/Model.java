// Maps keyed by an attribute of the value.
package model.mapkey;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Library {
  @Id Long id;
  @OneToMany(mappedBy = "library") @MapKey(name = "isbn") Map<String, Book> booksByIsbn;
  @ManyToMany @MapKey Map<Long, Reader> readers;
}

@Entity
class Book {
  @Id Long id;
  String isbn;
  @ManyToOne Library library;
}

@Entity
class Reader {
  @Id Long id;
}
