// Date and Calendar with no @Temporal.
package model.basictemporaldefault;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Shipment {
  @Id Long id;
  Date shippedAt;
  Calendar dueAt;
}
