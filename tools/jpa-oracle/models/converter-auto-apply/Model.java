// A converter that applies with nothing on the field, and one named from outside an embeddable.
package model.converterautoapply;

import jakarta.persistence.*;

@Entity
class Loan {
  @Id Long id;
  Cents principal;
  @Embedded @Convert(attributeName = "openEnded", converter = FlagConverter.class) Terms terms;
}

@Embeddable
class Terms {
  Cents monthlyFee;
  Boolean openEnded;
}
