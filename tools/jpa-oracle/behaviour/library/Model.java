// For the Spring Data repositories beside it.
package model.library;

import jakarta.persistence.*;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.*;

@Embeddable
class Address {
  String city;
  String zip;

  public String getCity() { return city; }
}

@Entity
class Author {
  @Id Integer id;
  String name;
  Integer born;
  @Embedded Address address;
  @ManyToOne(fetch = FetchType.LAZY) Author mentor;
  @OneToMany(mappedBy = "author") List<Book> books = new ArrayList<>();
  @ElementCollection Set<String> aliases = new HashSet<>();

  public Integer getId() { return id; }
  public String getName() { return name; }
  public Address getAddress() { return address; }
}

@Entity
@Table(name = "book")
@NamedQuery(name = "Book.thickerThan", query = "select b from Book b where b.pages > ?1 order by b.id")
@NamedQuery(name = "Book.findByPages", query = "select b from Book b where b.pages <> :pages")
@NamedQuery(name = "lent", query = "select b from Book b where b.lent = true")
@NamedNativeQuery(name = "Book.unwritten", query = "select * from book where author_id is null", resultClass = Book.class)
@NamedEntityGraph(name = "Book.whole", attributeNodes = {@NamedAttributeNode("author"), @NamedAttributeNode("reviews")})
class Book {
  @Id Long id;
  @Version Integer version;
  String title;
  Integer pages;
  @Column(precision = 8, scale = 2) BigDecimal price;
  Boolean lent;
  @Enumerated(EnumType.STRING) Genre genre;
  Genre shelved;
  LocalDate issued;
  Instant seen;
  @ManyToOne(fetch = FetchType.LAZY) Author author;
  @OneToMany(mappedBy = "book", cascade = CascadeType.REMOVE) Set<Review> reviews = new HashSet<>();

  public Long getId() { return id; }
  public String getTitle() { return title; }
  public Integer getPages() { return pages; }
  public Author getAuthor() { return author; }
}

@Entity(name = "Verdict")
@Table(name = "review")
class Review {
  @Id Integer id;
  int stars;
  @ManyToOne(optional = false, fetch = FetchType.LAZY) Book book;
}

@Entity
class Note {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Integer id;
  String text;
}

@Embeddable
class Place implements Serializable {
  Integer room;
  Integer slot;

  @Override public boolean equals(Object other) {
    return other instanceof Place place && Objects.equals(room, place.room) && Objects.equals(slot, place.slot);
  }
  @Override public int hashCode() { return Objects.hash(room, slot); }
}

@Entity
class Shelf {
  @EmbeddedId Place place;
  String label;
}
