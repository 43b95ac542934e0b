// Wrappers, strings and big numbers, with no annotation.
package model.basicwrappers;

import jakarta.persistence.*;
import java.math.*;

@Entity
class SensorReading {
  @Id Integer id;
  Boolean activeFlag;
  Byte byteValue;
  Short shortValue;
  Integer intValue;
  Long longValue;
  Float floatValue;
  Double doubleValue;
  Character charValue;
  String stringValue;
  BigDecimal decimalValue;
  BigInteger bigValue;
}
