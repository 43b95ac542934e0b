// Spring Data's base class and auditing dates.
// Providers: hibernate, hibernate5, eclipselink
package model.springdata;

import jakarta.persistence.*;
import java.time.*;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.annotation.LastModifiedDate;
import org.springframework.data.jpa.domain.AbstractPersistable;

@Entity
class Note extends AbstractPersistable<Long> {
  String content;
  @CreatedDate @Column(updatable = false) LocalDateTime createdDate;
  @LastModifiedDate LocalDateTime lastModifiedDate;
}
