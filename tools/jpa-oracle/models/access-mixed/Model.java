// @Access on a class, an attribute and an embeddable.
package model.accessmixed;

import jakarta.persistence.*;

@Entity @Access(AccessType.FIELD)
class Thermostat {
  @Id Long id;
  String roomName;
  @Embedded Limits limits;
  @Transient int tenths;
  @Access(AccessType.PROPERTY) public Integer getTargetTenths() { return tenths; }
  public void setTargetTenths(Integer value) { tenths = value; }
}

@Embeddable @Access(AccessType.PROPERTY)
class Limits {
  private Integer low;
  public Integer getLowest() { return low; }
  public void setLowest(Integer value) { low = value; }
  private Integer high;
  public Integer getHighest() { return high; }
  public void setHighest(Integer value) { high = value; }
}
