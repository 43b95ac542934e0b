// A map keyed by an embeddable.
package model.mapkeyembeddable;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Board {
  @Id Long id;
  @ElementCollection Map<Square, String> pieces;
}

@Embeddable
class Square {
  int fileNo;
  int rankNo;

  @Override public boolean equals(Object other) { return other instanceof Square that && Objects.equals(fileNo, that.fileNo) && Objects.equals(rankNo, that.rankNo); }
  @Override public int hashCode() { return Objects.hash(fileNo, rankNo); }
}
