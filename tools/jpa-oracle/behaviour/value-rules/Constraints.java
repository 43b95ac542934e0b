package behaviour.valuerules;

import jakarta.persistence.*;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.Default;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;

interface Revising extends Default {}

interface Leaving {}

interface Unused {}

@Embeddable
class Place {
  @NotBlank String city;
  String street;
}

@MappedSuperclass
abstract class Named {
  @Id Long id;
  @NotBlank String name;
}

@Entity
class Guest extends Named {
  @Email String email;
  @DecimalMin("0.01") @Digits(integer = 3, fraction = 2) @Column(precision = 10, scale = 4) BigDecimal deposit;
  @Past LocalDate born;
  @NotNull(groups = Revising.class) String reason;
  @NotNull(groups = Unused.class) String spare;
  String slug;
  @Size(max = 2) @Convert(converter = Commas.class) List<@Size(max = 3) String> labels;
  @Valid @Embedded Place home;
  @Embedded
  @AttributeOverride(name = "city", column = @Column(name = "office_city"))
  @AttributeOverride(name = "street", column = @Column(name = "office_street"))
  Place office;
  @Size(max = 2) @ElementCollection List<@NotBlank String> wishes = new ArrayList<>();
  @ElementCollection List<@Valid Place> stops = new ArrayList<>();
  @ElementCollection Map<@Size(max = 2) String, @Positive Integer> scores = new HashMap<>();
  @Valid @ManyToOne Guest host;

  @Pattern(regexp = "[a-z]+")
  String getSlug() { return slug; }
}

@Entity
class Regular extends Guest {
  @NotNull @ManyToOne Parcel gift;
}

@Entity
class Voucher {
  @Id Long id;
  @NotNull String state;
  @NotNull Boolean active = true;
  @Null(groups = Leaving.class) String debt;

  @PrePersist
  void start() { if (state == null) state = "new"; }
}
