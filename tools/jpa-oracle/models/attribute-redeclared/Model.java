// A class declares an attribute of its mapped superclass again.
// Providers: hibernate, hibernate5, eclipselink
package model.attributeredeclared;

import jakarta.persistence.*;

@MappedSuperclass
abstract class Titled {
  @Id Long id;
  @Column(name = "base_title") String title;
  String summary;
  @Column(name = "base_note") String note;
}

@Entity
class Essay extends Titled {
  @Column(name = "own_title") String title;
  @Column(name = "own_summary") String summary;
  String note;
}
