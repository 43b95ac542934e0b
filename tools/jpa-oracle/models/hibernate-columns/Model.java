// Defaults, formulas, timestamps, natural ids and immutability.
// Providers: hibernate, hibernate5
package model.hibernatecolumns;

import jakarta.persistence.*;
import java.time.*;
import org.hibernate.annotations.ColumnDefault;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.NaturalId;
import org.hibernate.annotations.UpdateTimestamp;

@Entity
class Listing {
  @Id Long id;
  @NaturalId String slug;
  @ColumnDefault("0") Integer viewCount;
  @ColumnDefault("'new'") String stage;
  Integer price;
  @Formula("price * 2") Integer doublePrice;
  @CreationTimestamp LocalDateTime createdAt;
  @UpdateTimestamp Instant updatedAt;
}

@Entity @Immutable
class AuditEntry {
  @Id Long id;
  String message;
}
