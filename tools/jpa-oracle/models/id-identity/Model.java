// Identity columns, and keys that refer to them.
package model.ididentity;

import jakarta.persistence.*;

@Entity
class Team {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String name;
}

@Entity
class Player {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) int id;
  @ManyToOne Team team;
}
