// Property access names an attribute after its getter.
package model.accessproperty;

import jakarta.persistence.*;

@Entity
class Member {
  private Long id;
  @Id public Long getId() { return id; }
  public void setId(Long value) { id = value; }
  private String storedName;
  public String getFullName() { return storedName; }
  public void setFullName(String value) { storedName = value; }
  private boolean active;
  public boolean isActive() { return active; }
  public void setActive(boolean value) { active = value; }
  private String link;
  @Column(name = "home_url") public String getURL() { return link; }
  public void setURL(String value) { link = value; }
  private Member sponsor;
  @ManyToOne public Member getSponsor() { return sponsor; }
  public void setSponsor(Member value) { sponsor = value; }
  private String greeting;
  @Transient public String getGreeting() { return greeting; }
  public void setGreeting(String value) { greeting = value; }
}
