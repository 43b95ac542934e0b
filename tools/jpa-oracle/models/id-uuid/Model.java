// The UUID strategy.
// Providers: hibernate, eclipselink, openjpa
package model.iduuid;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Upload {
  @Id @GeneratedValue(strategy = GenerationType.UUID) UUID id;
}

@Entity
class Download {
  @Id @GeneratedValue(strategy = GenerationType.UUID) String id;
  @ManyToOne Upload upload;
}
