// The date types of java.util and java.sql.
package model.basictemporal;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Shipment {
  @Id Long id;
  @Temporal(TemporalType.DATE) Date shippedOn;
  @Temporal(TemporalType.TIME) Date pickupTime;
  @Temporal(TemporalType.TIMESTAMP) Date deliveredAt;
  @Temporal(TemporalType.DATE) Calendar dueOn;
  @Temporal(TemporalType.TIMESTAMP) Calendar signedAt;
  java.sql.Date sqlDate;
  java.sql.Time sqlTime;
  java.sql.Timestamp sqlTimestamp;
}
