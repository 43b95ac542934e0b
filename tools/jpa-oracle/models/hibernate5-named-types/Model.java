// Column types chosen by Hibernate 5's type names.
// Providers: hibernate5
package model.hibernate5namedtypes;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Sample {
  @Id Long id;
  @org.hibernate.annotations.Type(type = "text") String longText;
  @org.hibernate.annotations.Type(type = "uuid-char") UUID charId;
  @org.hibernate.annotations.Type(type = "image") byte[] picture;
  @org.hibernate.annotations.Type(type = "yes_no") Boolean checked;
  @org.hibernate.annotations.Type(type = "locale") Locale spokenIn;
}
