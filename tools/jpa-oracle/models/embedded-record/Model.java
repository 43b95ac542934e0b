// A record as an embeddable.
// Providers: hibernate, eclipselink
package model.embeddedrecord;

import jakarta.persistence.*;

@Entity
class Offer {
  @Id Long id;
  @Embedded Money price;
}
