// Byte and character arrays, and a serializable value.
package model.basicarrays;

import jakarta.persistence.*;
import java.io.Serializable;

@Entity
class Attachment {
  @Id Long id;
  byte[] rawBytes;
  char[] rawChars;
  @Column(length = 16) byte[] digest;
  Settings settings;
}

class Settings implements Serializable {
  String theme;
}
