package model.compositejoincolumns;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

public class FlightId implements Serializable {
  Integer flightNo;
  String carrier;

  @Override public boolean equals(Object other) { return other instanceof FlightId that && Objects.equals(flightNo, that.flightNo) && Objects.equals(carrier, that.carrier); }
  @Override public int hashCode() { return Objects.hash(flightNo, carrier); }
}
