// A getter overrides a mapped one.
package model.getteroverridden;

import jakarta.persistence.*;

@MappedSuperclass
abstract class Titled {
  private Long id;
  private String title;
  private String note;
  @Id public Long getId() { return id; }
  public void setId(Long value) { id = value; }
  @Column(name = "base_title") public String getTitle() { return title; }
  public void setTitle(String value) { title = value; }
  @Column(name = "base_note") public String getNote() { return note; }
  public void setNote(String value) { note = value; }
}

@Entity
class Essay extends Titled {
  @Override @Column(name = "own_title") public String getTitle() { return super.getTitle(); }
  @Override public String getNote() { return super.getNote(); }
}
