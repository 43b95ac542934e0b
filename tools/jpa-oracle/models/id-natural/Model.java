// Assigned ids whose size carries over to foreign keys.
package model.idnatural;

import jakarta.persistence.*;
import java.math.*;
import java.util.*;

@Entity
class Country {
  @Id @Column(name = "iso_code", length = 2) String code;
}

@Entity
class TaxBand {
  @Id @Column(precision = 6, scale = 0) BigDecimal bandNo;
}

@Entity
class City {
  @Id short id;
  @ManyToOne Country country;
  @ManyToOne TaxBand taxBand;
  @ManyToMany Set<Country> twinnedWith;
}
