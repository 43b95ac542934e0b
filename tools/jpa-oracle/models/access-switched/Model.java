// A getter asks for property access while the mapping stands on its field.
// Providers: hibernate, hibernate5, eclipselink
package model.accessswitched;

import jakarta.persistence.*;

@Entity
class Ledger {
  @Id Long id;
  @Column(name = "opened_by", length = 64) private String openedBy;
  @Access(AccessType.PROPERTY) public String getOpenedBy() { return openedBy; }
  public void setOpenedBy(String value) { openedBy = value; }
}
