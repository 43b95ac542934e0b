// Collections sorted on load.
package model.orderby;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Album {
  @Id Long id;
  @OneToMany(mappedBy = "album") @OrderBy("rating DESC, title") List<Photo> photos;
  @ManyToMany @OrderBy List<Tag> tags;
  @ElementCollection @OrderBy List<String> keywords;
}

@Entity
class Photo {
  @Id Long id;
  String title;
  Integer rating;
  @ManyToOne Album album;
}

@Entity
class Tag {
  @Id Long id;
}
