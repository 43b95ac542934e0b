// Accessors and field modifiers that Lombok supplies.
package model.lombok;

import jakarta.persistence.*;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.experimental.FieldDefaults;

@Entity @Data @Builder @NoArgsConstructor @AllArgsConstructor @FieldDefaults(level = AccessLevel.PRIVATE)
class Tenant {
  @Id Long id;
  String title;
  @Builder.Default boolean enabled = true;
}
