// To-one relations through a join table.
package model.toonejointable;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Parcel {
  @Id Long id;
  @ManyToOne @JoinTable(name = "parcel_van") Van van;
  @OneToOne @JoinTable(name = "parcel_locker", joinColumns = @JoinColumn(name = "parcel"), inverseJoinColumns = @JoinColumn(name = "locker")) Locker locker;
}

@Entity
class Van {
  @Id Long id;
  @OneToMany(mappedBy = "van") Set<Parcel> parcels;
}

@Entity
class Locker {
  @Id Long id;
}
