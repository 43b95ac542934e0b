// An embedded id, with and without an override.
package model.idembedded;

import jakarta.persistence.*;

@Entity
class Seat {
  @EmbeddedId SeatId id;
  boolean aisle;
}

@Entity
class BlockedSeat {
  @EmbeddedId @AttributeOverride(name = "seatRow", column = @Column(name = "blocked_row")) SeatId id;
  String reason;
}
