// An id and a relation typed by type variables.
package model.genericsuperclass;

import jakarta.persistence.*;
import java.io.Serializable;

@MappedSuperclass
abstract class Identified<K extends Serializable> {
  @Id K id;
}

@MappedSuperclass
abstract class Child<K extends Serializable, P> extends Identified<K> {
  @ManyToOne P parent;
}

@Entity
class Folder extends Identified<String> {}

@Entity
class Document extends Child<Long, Folder> {
  String title;
}
