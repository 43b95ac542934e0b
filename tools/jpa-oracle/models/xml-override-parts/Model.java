// orm.xml restates attributes, and says less about them than their annotations do.
package model.xmloverrideparts;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "annotated_post")
class Post {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) @Column(name = "post_no") Long id;
  String slug;
  @Column(name = "annotated_title", length = 10, nullable = false, unique = true) String title;
  @Column(name = "annotated_lead", length = 20) String teaser;
  @Basic(optional = false) String byline;
  @Enumerated(EnumType.STRING) Stage stage;
  @Lob String body;
  @Transient String revived;
  String dropped;
  @ManyToOne(optional = false) @JoinColumn(name = "annotated_blog") Blog blog;
  @ManyToOne @JoinColumn(name = "annotated_origin", nullable = false) Blog origin;
  @ManyToMany @JoinTable(name = "annotated_mirrors", joinColumns = @JoinColumn(name = "mirrored")) Set<Blog> mirrors;
  @ElementCollection @CollectionTable(name = "annotated_tags") @OrderColumn(name = "tag_no") List<String> tags;
  @Embedded @AttributeOverride(name = "city", column = @Column(name = "annotated_city")) Place place;
}

@Entity
class Blog {
  @Id Long id;
}

@Embeddable
class Place {
  String city;
  String country;
}
