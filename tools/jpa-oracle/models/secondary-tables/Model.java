// An entity spread over three tables.
package model.secondarytables;

import jakarta.persistence.*;

@Entity @SecondaryTable(name = "user_details") @SecondaryTable(name = "user_prefs", pkJoinColumns = @PrimaryKeyJoinColumn(name = "user_no"))
class SiteUser {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String login;
  @Column(table = "user_details") String fullName;
  @ManyToOne @JoinColumn(table = "user_details") Region region;
  @Column(table = "user_prefs") int pageSize;
  @Embedded @AttributeOverride(name = "colour", column = @Column(name = "theme_colour", table = "user_prefs")) Theme theme;
}

@Embeddable
class Theme {
  String colour;
}

@Entity
class Region {
  @Id Long id;
}
