// The properties of @Basic.
package model.basicoptions;

import jakarta.persistence.*;

@Entity
class Profile {
  @Id Long id;
  @Basic String nickName;
  @Basic(optional = false) String displayName;
  @Basic(fetch = FetchType.LAZY) String biography;
  @Basic(optional = false) Integer karma;
  @Basic int visits;
  @Column int annotatedCount;
  @Column(name = "named_count") long namedCount;
}
