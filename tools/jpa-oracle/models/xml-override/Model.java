// orm.xml overrides some annotations, and replaces all of one class.
package model.xmloverride;

import jakarta.persistence.*;

@Entity @Table(name = "annotated_page")
class Page {
  @Id Long id;
  @Column(name = "annotated_title", length = 10) String title;
  @Column(name = "kept_slug") String slug;
}

@Entity @Table(name = "ignored_name")
class Redirect {
  @Id Long id;
  @Column(name = "ignored_target") String target;
}
