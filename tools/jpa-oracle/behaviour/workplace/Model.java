// For queries: paths of every kind, maps, a hierarchy three deep, and the value types that the other models lack.
package model.workplace;

import jakarta.persistence.*;
import java.math.*;
import java.time.*;
import java.util.*;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Team {
  @Id Long id;
  String name;
  @Column(precision = 12, scale = 2) BigDecimal budget;
  @ManyToOne(fetch = FetchType.LAZY) Team parent;
  @OneToMany(mappedBy = "team") Set<Person> staff;
}

@Entity @Getter @Setter
class Person {
  @Id Long id;
  @Version int version;
  String name;
  Integer age;
  @Column(precision = 10, scale = 2) BigDecimal salary;
  Double score;
  Boolean active;
  @Enumerated(EnumType.STRING) Job job;
  LocalDate hired;
  LocalDateTime seen;
  @Embedded Place place;
  @ManyToOne(fetch = FetchType.LAZY) Team team;
  @ManyToOne(fetch = FetchType.LAZY) Person boss;
  @OneToMany(mappedBy = "boss") Set<Person> reports;
  @OneToOne(mappedBy = "holder") Badge badge;
  @ManyToMany
  @JoinTable(name = "person_project", joinColumns = @JoinColumn(name = "person_id"), inverseJoinColumns = @JoinColumn(name = "project_id"))
  Set<Project> projects;
  @ElementCollection @CollectionTable(name = "person_skill", joinColumns = @JoinColumn(name = "person_id"))
  @Column(name = "skill", nullable = false) Set<String> skills;
}

@Entity @Getter @Setter
class Project {
  @Id Integer id;
  String title;
  @ManyToMany(mappedBy = "projects") Set<Person> members;
  @ManyToOne(fetch = FetchType.LAZY)
  @JoinTable(name = "project_sponsor", joinColumns = @JoinColumn(name = "project_id"), inverseJoinColumns = @JoinColumn(name = "team_id"))
  Team sponsor;
  @OneToMany(mappedBy = "project") Set<Task> tasks;
  @ElementCollection @CollectionTable(name = "project_hours", joinColumns = @JoinColumn(name = "project_id"))
  @MapKeyJoinColumn(name = "person_id") @Column(name = "spent") Map<Person, Integer> hours;
}

@Entity @Getter @Setter @Inheritance(strategy = InheritanceType.JOINED)
class Task {
  @Id Long id;
  String title;
  Integer points;
  @ManyToOne(fetch = FetchType.LAZY) Project project;
}

@Entity @Getter @Setter
class Bug extends Task {
  Integer severity;
  @ManyToOne(fetch = FetchType.LAZY) Person reporter;
}

@Entity @Getter @Setter
class Crash extends Bug {
  String trace;
}

@Entity @Getter @Setter
class Badge {
  @Id String code;
  @OneToOne(fetch = FetchType.LAZY) Person holder;
  UUID token;
  Character letter;
  Byte storey;
  Float weight;
  @Column(precision = 30) BigInteger serial;
  Year vintage;
  Instant issued;
  Clearance clearance;
}

@Embeddable @Data
class Place {
  String city;
  @Embedded Seat seat;
}

@Embeddable @Data
class Seat {
  Integer room;
  String desk;
}
