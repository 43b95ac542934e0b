// Types and defaults given as SQL.
package model.columndefinition;

import jakarta.persistence.*;
import java.math.*;

@Entity
class Article {
  @Id Long id;
  @Column(columnDefinition = "text") String bodyText;
  @Column(columnDefinition = "char(2)") String countryCode;
  @Column(columnDefinition = "numeric(8,2) default 0") BigDecimal price;
  @Column(columnDefinition = "varchar(10) default 'draft' not null") String stage;
  @Column(columnDefinition = "boolean default false", nullable = false) boolean archived;
}
