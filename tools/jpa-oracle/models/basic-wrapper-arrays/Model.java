// Arrays of wrappers, which Hibernate 7 accepts only with a setting.
package model.basicwrapperarrays;

import jakarta.persistence.*;

@Entity
class Attachment {
  @Id Long id;
  Byte[] boxedBytes;
  Character[] boxedChars;
}
