// Every type of version that the specification lists.
package model.versiontypes;

import jakarta.persistence.*;

@Entity
class IntVersioned {
  @Id Long id;
  @Version int version;
}

@Entity
class LongVersioned {
  @Id Long id;
  @Version Long revision;
}

@Entity
class ShortVersioned {
  @Id Long id;
  @Version @Column(name = "opt_lock") short version;
}

@Entity
class TimeVersioned {
  @Id Long id;
  @Version java.sql.Timestamp changedAt;
}
