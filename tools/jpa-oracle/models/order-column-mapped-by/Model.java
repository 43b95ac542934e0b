// A stored position on an inverse side.
package model.ordercolumnmappedby;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Book {
  @Id Long id;
  @OneToMany(mappedBy = "book", cascade = CascadeType.ALL) @OrderColumn List<Chapter> chapters;
}

@Entity
class Chapter {
  @Id Long id;
  @ManyToOne Book book;
}
