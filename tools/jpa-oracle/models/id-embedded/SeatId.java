package model.idembedded;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Embeddable
public class SeatId implements Serializable {
  Integer seatRow;
  @Column(length = 1) String letter;

  @Override public boolean equals(Object other) { return other instanceof SeatId that && Objects.equals(seatRow, that.seatRow) && Objects.equals(letter, that.letter); }
  @Override public int hashCode() { return Objects.hash(seatRow, letter); }
}
