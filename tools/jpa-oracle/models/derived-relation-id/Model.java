// A relation as the whole id.
package model.derivedrelationid;

import jakarta.persistence.*;
import java.io.Serializable;

@Entity
class Person {
  @Id Long id;
}

@Entity
class MedicalRecord implements Serializable {
  @Id @OneToOne Person patient;
  String bloodGroup;
}
