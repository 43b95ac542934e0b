// Hibernate's back quotes.
// Providers: hibernate, hibernate5
package model.backquotednames;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "`AppNamespace`")
class AppNamespace {
  @Id @Column(name = "`Id`") Long id;
  @Column(name = "`Key`") String lookupKey;
  @ManyToOne AppNamespace parent;
  @ElementCollection Set<String> labels;
}
