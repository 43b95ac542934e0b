package model.derivedmapsidcomposite;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Embeddable
public class DeskId implements Serializable {
  RoomId room;
  Integer deskNo;
  @Override public boolean equals(Object other) { return other instanceof DeskId that && Objects.equals(room, that.room) && Objects.equals(deskNo, that.deskNo); }
  @Override public int hashCode() { return Objects.hash(room, deskNo); }
}
