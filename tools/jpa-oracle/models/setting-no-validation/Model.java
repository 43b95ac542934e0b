// A setting that keeps Bean Validation out of the schema.
// Providers: hibernate, hibernate5
package model.settingnovalidation;

import jakarta.persistence.*;
import jakarta.validation.constraints.*;

@Entity
class Ticket {
  @Id Long id;
  @NotNull @Size(max = 20) String title;
}
