// Join columns with a definition, and to a key that has one.
package model.joincolumndefinition;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Country {
  @Id @Column(columnDefinition = "char(2)") String code;
  @ElementCollection List<String> languages;
}

@Entity
class City {
  @Id Long id;
  @ManyToOne Country country;
  @ManyToOne @JoinColumn(columnDefinition = "varchar(5)") Country formerCountry;
  @Column(columnDefinition = "varchar(9)", unique = true) String postCode;
}
