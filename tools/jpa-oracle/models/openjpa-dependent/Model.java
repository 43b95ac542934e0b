// OpenJPA's dependent relations.
// Providers: openjpa
package model.openjpadependent;

import jakarta.persistence.*;
import java.util.*;
import org.apache.openjpa.persistence.Dependent;
import org.apache.openjpa.persistence.ElementDependent;

@Entity
class Room {
  @Id Long id;
  @OneToOne @Dependent Whiteboard whiteboard;
  @OneToMany(mappedBy = "room") @ElementDependent List<Poll> polls;
}

@Entity
class Whiteboard {
  @Id Long id;
}

@Entity
class Poll {
  @Id Long id;
  @ManyToOne Room room;
}
