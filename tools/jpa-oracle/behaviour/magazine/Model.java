// A small publishing model, mapped as applications commonly are.
package model.magazine;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Company {
  @Id Long id;
  @Version int version;
  String name;
  @OneToMany(mappedBy = "publisher", cascade = CascadeType.ALL, orphanRemoval = true) @OrderBy("price DESC") List<Magazine> mags;
}

@Entity @Getter @Setter
class Magazine {
  @Id Long id;
  String title;
  Integer price;
  @ManyToOne Company publisher;
  @OneToOne(cascade = {CascadeType.PERSIST, CascadeType.REMOVE}) Article cover;
}

@Entity @Getter @Setter
class Article {
  @Id Long id;
  @Column(nullable = false) String title;
  @ManyToMany
  @JoinTable(name = "article_author", joinColumns = @JoinColumn(name = "article_id"), inverseJoinColumns = @JoinColumn(name = "author_id"))
  Set<Author> authors;
}

@Entity @Getter @Setter
class Author {
  @Id Long id;
  @Column(unique = true) String name;
  @ManyToMany(mappedBy = "authors") Set<Article> articles;
}

@Entity @Getter @Setter
class Survey {
  @Id Long id;
  @Version Long version;
  String name;
  @OneToMany(mappedBy = "survey", cascade = CascadeType.ALL, orphanRemoval = true) Set<Question> questions;
  @ManyToMany
  @JoinTable(name = "survey_author", joinColumns = @JoinColumn(name = "survey_id"), inverseJoinColumns = @JoinColumn(name = "author_id"))
  Set<Author> authors;
}

@Entity @Getter @Setter
class Question {
  @Id Long id;
  String wording;
  @ManyToOne(optional = false) @JoinColumn(nullable = false) Survey survey;
  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true) @JoinColumn(name = "question_id") Set<Choice> choices;
}

@Entity @Getter @Setter
class Choice {
  @Id Long id;
  String wording;
}
