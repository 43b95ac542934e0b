// A one-to-many through a join table, keyed by an attribute of its values.
package model.mapkeyjointable;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Crate {
  @Id Long id;
  @OneToMany @MapKey(name = "barcode") Map<String, Bottle> bottles;
}

@Entity
class Bottle {
  @Id Long id;
  String barcode;
}
