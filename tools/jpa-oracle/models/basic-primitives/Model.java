// Every primitive type, with no annotation.
package model.basicprimitives;

import jakarta.persistence.*;

@Entity
class SensorReading {
  @Id long id;
  boolean activeFlag;
  byte byteValue;
  short shortValue;
  int intValue;
  long longValue;
  float floatValue;
  double doubleValue;
  char charValue;
}
