// Implicit names that are longer than PostgreSQL allows.
package model.longnames;

import jakarta.persistence.*;
import java.util.*;

@Entity
class InternationalShippingAgreementAmendment {
  @Id Long internationalShippingAgreementAmendmentNumber;
  @ManyToOne InternationalShippingAgreementAmendment supersededShippingAgreementAmendment;
  @ElementCollection List<String> countersigningAuthorityReferences;
}
