package model.keys;

import jakarta.persistence.*;
import java.io.Serializable;
import lombok.Data;

@Embeddable @Data
public class FlightId implements Serializable {
  String carrier;
  Integer code;
}
