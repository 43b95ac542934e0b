// A final field.
package model.fieldfinal;

import jakarta.persistence.*;

@Entity
class Stamp {
  @Id Long id;
  final String issuer = String.valueOf(1);
}
