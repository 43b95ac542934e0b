// Which fields persist when nothing says so.
package model.fielddefaults;

import jakarta.persistence.*;

@Entity
class Basket {
  static int instances;
  static final String KIND = "basket";
  @Id Long id;
  String label;
  transient String cachedLabel;
  @Transient String displayLabel;
  Dimensions dimensions;
}

@Embeddable
class Dimensions {
  Integer widthMm;
  Integer heightMm;
}
