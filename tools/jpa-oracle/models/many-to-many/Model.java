// Many-to-many in both directions, with implicit names.
package model.manytomany;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Article {
  @Id Long id;
  @ManyToMany(cascade = CascadeType.PERSIST) Set<Author> authors;
}

@Entity
class Author {
  @Id Integer authorNo;
  @ManyToMany(mappedBy = "authors") Set<Article> writtenArticles;
}
