// Two entities on one table.
package model.sharedtable;

import jakarta.persistence.*;

@Entity @Table(name = "device")
class Device {
  @Id Long id;
  String name;
  String firmware;
}

@Entity @Table(name = "device")
class DeviceSummary {
  @Id Long id;
  String name;
}
