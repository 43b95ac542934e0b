// Constraints that Hibernate copies into the schema.
package model.beanvalidation;

import jakarta.persistence.*;
import jakarta.validation.constraints.*;
import java.math.*;

@Entity
class Signup {
  @Id Long id;
  @NotNull String login;
  @Size(min = 2, max = 40) String fullName;
  @NotBlank String email;
  @NotEmpty String phone;
  @Size(max = 30) @Column(length = 60) String city;
  @Digits(integer = 6, fraction = 2) BigDecimal deposit;
  @Min(18) Integer age;
  @Max(120) Integer weeks;
  @NotNull @ManyToOne Campaign campaign;
}

@Entity
class Campaign {
  @Id Long id;
}
