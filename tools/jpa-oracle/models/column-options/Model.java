// Length, precision, nullability and write flags.
package model.columnoptions;

import jakarta.persistence.*;
import java.math.*;

@Entity
class Invoice {
  @Id Long id;
  @Column(name = "invoice_no", length = 20, nullable = false, unique = true) String invoiceNumber;
  @Column(precision = 12, scale = 3) BigDecimal netAmount;
  @Column(precision = 10) BigDecimal wholeAmount;
  @Column(scale = 4) BigDecimal taxRate;
  @Column(precision = 25) BigInteger serialNo;
  @Column(length = 4000) String remarks;
  @Column(length = 1) String grade;
  @Column(updatable = false) String createdBy;
  @Column(insertable = false) String changedBy;
}
