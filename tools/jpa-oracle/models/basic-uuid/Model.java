// UUID as an assigned id, as a value and as a foreign key.
package model.basicuuid;

import jakarta.persistence.*;
import java.util.*;

@Entity
class ApiToken {
  @Id UUID id;
  UUID requestId;
  @ManyToOne ApiToken replacedToken;
}
