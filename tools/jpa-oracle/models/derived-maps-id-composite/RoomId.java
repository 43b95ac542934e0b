package model.derivedmapsidcomposite;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Embeddable
public class RoomId implements Serializable {
  Integer storey;
  @Column(length = 4) String door;
  @Override public boolean equals(Object other) { return other instanceof RoomId that && Objects.equals(storey, that.storey) && Objects.equals(door, that.door); }
  @Override public int hashCode() { return Objects.hash(storey, door); }
}
