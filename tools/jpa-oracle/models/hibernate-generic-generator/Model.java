// Generators named by strategy.
// Providers: hibernate, hibernate5
package model.hibernategenericgenerator;

import jakarta.persistence.*;
import org.hibernate.annotations.GenericGenerator;
import org.hibernate.annotations.Parameter;

@Entity
class Visitor {
  @Id @GeneratedValue(generator = "uuid") @GenericGenerator(name = "uuid", strategy = "uuid2") @Column(length = 36) String id;
}

@Entity
class PageView {
  @Id @GeneratedValue(generator = "views")
  @GenericGenerator(name = "views", strategy = "org.hibernate.id.enhanced.SequenceStyleGenerator", parameters = {@Parameter(name = "sequence_name", value = "view_ids"), @Parameter(name = "initial_value", value = "10"), @Parameter(name = "increment_size", value = "5")}) Long id;
}
