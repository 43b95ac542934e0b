// Rows that are flagged and not deleted, rows that are hidden, natural ids, and changes that leave the version alone.
package model.softdeletes;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;
import org.hibernate.annotations.NaturalId;
import org.hibernate.annotations.OptimisticLock;
import org.hibernate.annotations.SQLDelete;
import org.hibernate.annotations.SQLDeleteAll;
import org.hibernate.annotations.SQLJoinTableRestriction;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;
import org.hibernate.annotations.SoftDeleteType;
import org.hibernate.jdbc.Expectation;
import org.hibernate.type.YesNoConverter;

@Entity @Table(name = "trip") @Getter @Setter
@SQLDelete(sql = "UPDATE trip SET status = 'GONE' WHERE id = ?")
@SQLRestriction("status = 'OPEN'")
class Trip {
  @Id Long id;
  String name;
  String status;
  @OneToMany(mappedBy = "trip", cascade = CascadeType.ALL, orphanRemoval = true) Set<Leg> legs;
  @OneToMany(mappedBy = "trip") @SQLRestriction("miles > 100") Set<Leg> longLegs;
  @OneToMany @JoinColumn(name = "trip_id") @SQLRestriction("name <> 'draft'") Set<Photo> photos;
  @ElementCollection @CollectionTable(name = "trip_notes") @SQLRestriction("notes <> 'private'") Set<String> notes;
  @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true) @JoinColumn(name = "trip_id") Set<Ticket> tickets;
  @OneToOne(mappedBy = "trip") Budget budget;
}

@Entity @Table(name = "leg") @Getter @Setter
@SQLDelete(sql = "UPDATE leg SET gone = true WHERE id = ? AND version = ?")
@SQLRestriction("gone = false")
class Leg {
  @Id Long id;
  @Version int version;
  int miles;
  boolean gone;
  @ManyToOne(fetch = FetchType.LAZY) Trip trip;
}

@Entity @Table(name = "budget") @Getter @Setter
@SQLDelete(sql = "UPDATE budget SET gone = true WHERE id = ? AND version = ?", verify = Expectation.RowCount.class)
@SQLRestriction("gone = false")
class Budget {
  @Id Long id;
  @Version int version;
  String name;
  boolean gone;
  @OneToOne Trip trip;
}

@Entity @Table(name = "ticket") @Getter @Setter
@SQLDelete(sql = "UPDATE ticket SET voided = '2024-02-29 12:00:00' WHERE id = ?")
@SQLRestriction("voided is null")
class Ticket {
  @Id Long id;
  java.time.LocalDateTime voided;
}

@Entity @Table(name = "photo") @Getter @Setter
class Photo {
  @Id Long id;
  String name;
}

@Entity @Table(name = "review") @Getter @Setter
class Review {
  @Id Long id;
  String name;
  @ManyToOne Trip trip;
  @ManyToOne(optional = false) Club club;
}

@Entity @Table(name = "club") @Getter @Setter
@SoftDelete
class Club {
  @Id Long id;
  @Version Integer version;
  String name;
  @OneToMany(mappedBy = "club", cascade = CascadeType.ALL) Set<Rider> riders;
  @ElementCollection @CollectionTable(name = "club_mottos") Set<String> mottos;
}

@MappedSuperclass
@SoftDelete(strategy = SoftDeleteType.ACTIVE, converter = YesNoConverter.class)
abstract class Enrolled {}

@Entity @Table(name = "rider") @Getter @Setter
class Rider extends Enrolled {
  @Id Long id;
  String name;
  @ManyToOne Club club;
  @ManyToMany(mappedBy = "riders") Set<Guide> guides;
}

@Entity @Table(name = "guide") @Getter @Setter
class Guide {
  @Id Long id;
  @ManyToMany @SoftDelete(columnName = "left_us")
  @JoinTable(name = "guide_rider", joinColumns = @JoinColumn(name = "guide_id"), inverseJoinColumns = @JoinColumn(name = "rider_id"))
  Set<Rider> riders;
  @ManyToMany @SQLRestriction("name <> 'secret'") @SQLJoinTableRestriction("trip_id < 5")
  @JoinTable(name = "guide_trip", joinColumns = @JoinColumn(name = "guide_id"), inverseJoinColumns = @JoinColumn(name = "trip_id"))
  Set<Trip> trips;
  @ElementCollection @CollectionTable(name = "guide_skills") @SQLRestriction("skills not like 'was %'")
  @SQLDelete(sql = "UPDATE guide_skills SET skills = concat('was ', skills) WHERE guide_id = ? AND skills = ?")
  @SQLDeleteAll(sql = "UPDATE guide_skills SET skills = concat('was once ', skills) WHERE guide_id = ?")
  Set<String> skills;
  @ElementCollection @CollectionTable(name = "guide_stops") @OrderColumn(name = "place") @SoftDelete List<String> stops;
  @ElementCollection @CollectionTable(name = "guide_scores") @SoftDelete List<Integer> scores;
}

@Entity @Table(name = "vehicle") @Getter @Setter
@Inheritance(strategy = InheritanceType.JOINED) @SoftDelete
class Vehicle {
  @Id Long id;
  String name;
}

@Entity @Table(name = "van") @Getter @Setter
class Van extends Vehicle {
  Integer seats;
}

@MappedSuperclass @Getter @Setter
@SQLRestriction("gone = false")
abstract class Hideable {
  boolean gone;
}

@Entity @Table(name = "stay") @Getter @Setter
@SQLDelete(sql = "UPDATE stay SET gone = true WHERE id = ?")
class Stay extends Hideable {
  @Id Long id;
}

@Entity @Getter @Setter
class Camp extends Stay {}

@Entity @Table(name = "account") @Getter @Setter
class Account {
  @Id Long id;
  @Version int version;
  @NaturalId String login;
  @NaturalId @ManyToOne Photo portrait;
  String name;
  @OptimisticLock(excluded = true) int visits;
  @OptimisticLock(excluded = true) @ManyToOne Photo lastSeen;
  @OptimisticLock(excluded = true) @ElementCollection @CollectionTable(name = "account_searches") Set<String> searches;
  @OptimisticLock(excluded = false) @OneToMany(mappedBy = "account") Set<Badge> badges;
}

@Entity @Table(name = "badge") @Getter @Setter
class Badge {
  @Id Long id;
  @NaturalId(mutable = true) String code;
  @NaturalId String series;
  @ManyToOne Account account;
}
