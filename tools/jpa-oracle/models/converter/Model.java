// A column takes its converter's database type.
package model.converter;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Subscription {
  @Id Long id;
  @Convert(converter = YesNoConverter.class) @Column(length = 1) Boolean renewing;
  @Convert(converter = PlanConverter.class) Plan plan;
  @Convert(converter = CsvConverter.class) List<String> topics;
  @ElementCollection @Convert(converter = PlanConverter.class) Set<Plan> formerPlans;
}
