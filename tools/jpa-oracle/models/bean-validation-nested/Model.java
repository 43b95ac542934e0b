// Constraints in embeddables and subclasses.
package model.beanvalidationnested;

import jakarta.persistence.*;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;

@Entity
class Applicant {
  @Id Long id;
  @Embedded Contact contact;
  @Embedded @Valid @NotNull Residence residence;
  @Embedded @NotNull Employer employer;
  @Embedded @Valid Bank bank;
  @NotNull @Column(nullable = true) String surname;
  @Size(max = 20) @Column(columnDefinition = "text") String motto;
  @Size(max = 20) byte[] photo;
}

@Entity
class Graduate extends Applicant {
  @NotNull @Size(max = 50) String degree;
}

@Embeddable
class Contact {
  @NotNull @Size(max = 30) String phone;
}

@Embeddable
class Residence {
  @NotNull @Size(max = 40) String town;
}

@Embeddable
class Employer {
  @NotNull @Size(max = 60) String company;
}

@Embeddable
class Bank {
  @NotNull @Size(max = 34) String iban;
  @Basic(optional = false) String bic;
}
