// A composite id that is taken over whole, and as a part.
package model.derivedmapsidcomposite;

import jakarta.persistence.*;

@Entity
class Room {
  @EmbeddedId RoomId id;
}

@Entity
class RoomPlan {
  @EmbeddedId RoomId id;
  @MapsId @OneToOne @JoinColumns({@JoinColumn(name = "plan_door", referencedColumnName = "door"), @JoinColumn(name = "plan_floor", referencedColumnName = "storey")}) Room room;
}

@Entity
class Desk {
  @EmbeddedId DeskId id;
  @MapsId("room") @ManyToOne @JoinColumns({@JoinColumn(name = "desk_door", referencedColumnName = "door"), @JoinColumn(name = "desk_floor", referencedColumnName = "storey")}) Room room;
}
