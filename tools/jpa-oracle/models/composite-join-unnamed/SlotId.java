package model.compositejoinunnamed;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Embeddable
public class SlotId implements Serializable {
  Integer shelfNo;
  @Column(length = 4) String aisle;
  @Override public boolean equals(Object other) { return other instanceof SlotId that && Objects.equals(shelfNo, that.shelfNo) && Objects.equals(aisle, that.aisle); }
  @Override public int hashCode() { return Objects.hash(shelfNo, aisle); }
}
