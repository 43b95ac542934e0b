// Indexes and unique constraints.
package model.tableconstraints;

import jakarta.persistence.*;
import java.time.*;

@Entity
@Table(
    name = "subscriber",
    uniqueConstraints = {@UniqueConstraint(name = "uk_subscriber_name", columnNames = {"first_name", "last_name"}), @UniqueConstraint(columnNames = "phone")},
    indexes = {@Index(name = "ix_subscriber_city", columnList = "city"), @Index(name = "ix_subscriber_recent", columnList = "last_name, joined"), @Index(name = "ux_subscriber_email", columnList = "email", unique = true), @Index(columnList = "joined")})
class Subscriber {
  @Id Long id;
  @Column(name = "first_name", length = 50) String firstName;
  @Column(name = "last_name", length = 50) String lastName;
  String phone;
  String email;
  String city;
  LocalDate joined;
}
