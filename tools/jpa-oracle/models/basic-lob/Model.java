// Large objects.
package model.basiclob;

import jakarta.persistence.*;

@Entity
class Manuscript {
  @Id Long id;
  @Lob String bodyText;
  @Lob byte[] coverImage;
  @Lob char[] notes;
  @Lob @Basic(fetch = FetchType.LAZY) String appendix;
}
