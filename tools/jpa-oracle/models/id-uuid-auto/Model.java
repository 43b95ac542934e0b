// AUTO on a UUID.
// Providers: hibernate, hibernate5, openjpa
package model.iduuidauto;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Upload {
  @Id @GeneratedValue UUID id;
}
