package model.compositeforeignkey;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Embeddable
public class FlightId implements Serializable {
  Integer flightNo;
  @Column(length = 3) String carrier;

  @Override public boolean equals(Object other) { return other instanceof FlightId that && Objects.equals(flightNo, that.flightNo) && Objects.equals(carrier, that.carrier); }
  @Override public int hashCode() { return Objects.hash(flightNo, carrier); }
}
