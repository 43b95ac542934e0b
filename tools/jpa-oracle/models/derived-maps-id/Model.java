// A one-to-one that shares its target's id.
package model.derivedmapsid;

import jakarta.persistence.*;

@Entity
class Account {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String login;
  @OneToOne(mappedBy = "account", cascade = CascadeType.ALL) AccountProfile profile;
}

@Entity
class AccountProfile {
  @Id Long id;
  @MapsId @OneToOne Account account;
  String motto;
}

@Entity
class AccountQuota {
  @Id Long id;
  @MapsId @OneToOne @JoinColumn(name = "owner_no") Account account;
  Integer megabytes;
}
