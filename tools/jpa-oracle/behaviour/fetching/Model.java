// Eager and lazy state, cycles, and collections with an order or a key.
package model.fetching;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Employee {
  @Id Long id;
  String name;
  @Basic(fetch = FetchType.LAZY) String biography;
  @ManyToOne(cascade = CascadeType.ALL) Employee manager;
  @OneToMany(mappedBy = "manager") Set<Employee> reports;
  @ManyToOne(fetch = FetchType.LAZY) Office office;
}

@Entity @Getter @Setter
class Office {
  @Id Long id;
  String name;
  @OneToMany(mappedBy = "office", fetch = FetchType.EAGER) Set<Desk> desks;
}

@Entity @Getter @Setter
class Desk {
  @Id Long id;
  String name;
  @ManyToOne Office office;
  @OneToOne(mappedBy = "desk") Phone phone;
}

@Entity @Getter @Setter
class Phone {
  @Id Long id;
  String name;
  @OneToOne Desk desk;
}

@Entity @Getter @Setter
class Album {
  @Id Long id;
  String name;
  @OneToMany(mappedBy = "album") @OrderBy("rating DESC, title") List<Photo> ranked;
  @OneToMany(mappedBy = "album") @OrderBy List<Photo> byId;
  @OneToMany(mappedBy = "album") @MapKey(name = "title") Map<String, Photo> byTitle;
  @ManyToMany @MapKey
  @JoinTable(name = "album_favourite", joinColumns = @JoinColumn(name = "album_id"), inverseJoinColumns = @JoinColumn(name = "photo_id"))
  Map<Long, Photo> favourites;
  @ManyToMany @OrderColumn(name = "slide_no")
  @JoinTable(name = "album_slide", joinColumns = @JoinColumn(name = "album_id"), inverseJoinColumns = @JoinColumn(name = "photo_id"))
  List<Photo> slides;
  @ManyToMany @OrderBy("title")
  @JoinTable(name = "album_print", joinColumns = @JoinColumn(name = "album_id"), inverseJoinColumns = @JoinColumn(name = "photo_id"))
  List<Photo> prints;
  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true) @JoinColumn(name = "album_id") @OrderColumn(name = "page_no") List<Page> pages;
}

@Entity @Getter @Setter
class Photo {
  @Id Long id;
  String title;
  Integer rating;
  @ManyToOne(fetch = FetchType.LAZY) Album album;
}

@Entity @Getter @Setter
class Page {
  @Id Long id;
  String name;
}
