// The columns of @SoftDelete: in each form, in hierarchies, and in join and collection tables.
// Providers: hibernate
package model.hibernatesoftdelete;

import jakarta.persistence.*;
import java.util.*;
import org.hibernate.annotations.SoftDelete;
import org.hibernate.annotations.SoftDeleteType;
import org.hibernate.type.NumericBooleanConverter;
import org.hibernate.type.TrueFalseConverter;

@Entity @SoftDelete
class Shelf {
  @Id Long id;
  @ElementCollection Set<String> labels;
  @ManyToMany @SoftDelete(strategy = SoftDeleteType.ACTIVE) Set<Crate> crates;
}

@Entity @SoftDelete(strategy = SoftDeleteType.TIMESTAMP, columnName = "removedAt")
class Crate {
  @Id Long id;
}

@Entity @SoftDelete(converter = NumericBooleanConverter.class)
@Inheritance(strategy = InheritanceType.JOINED)
class Tool {
  @Id Long id;
}

@Entity
class Drill extends Tool {
  Integer watts;
}

@Entity @SoftDelete(strategy = SoftDeleteType.ACTIVE, converter = TrueFalseConverter.class)
@Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
class Sign {
  @Id Long id;
}

@Entity
class Banner extends Sign {
  String motto;
}
