// Sizes at which providers change the type.
package model.columnsizes;

import jakarta.persistence.*;

@Entity
class Report {
  @Id Long id;
  @Column(length = 20000) String summary;
  @Column(length = 100000) String wholeText;
  @Column(length = 100000) byte[] payload;
  @Column(precision = 10) Double ratio;
  @Column(length = 10) Integer pageCount;
}
