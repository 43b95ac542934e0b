// Maps keyed by enums, dates and a named class.
package model.mapkeytypes;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Rota {
  @Id Long id;
  @ElementCollection Map<Shift, String> leads;
  @ElementCollection @MapKeyEnumerated(EnumType.STRING) Map<Shift, Integer> headCounts;
  @ElementCollection @MapKeyTemporal(TemporalType.DATE) Map<Date, String> holidays;
  @SuppressWarnings("rawtypes") @ElementCollection(targetClass = String.class) @MapKeyClass(Integer.class) Map remarks;
}
