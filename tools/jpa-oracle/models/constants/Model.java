// Names and sizes from constants.
package model.constants;

import jakarta.persistence.*;

@Entity @Table(name = Names.DEVICE_TABLE)
class Device {
  @Id @Column(name = Names.ID) Long id;
  @Column(name = Names.PREFIX + "label", length = Names.SHORT_TEXT * 2) String label;
}

interface Names {
  String PREFIX = "dev_";
  String KEY = PREFIX + "id";
  String ID = KEY;
  String DEVICE_TABLE = PREFIX + "registry";
  int SHORT_TEXT = 32;
}
