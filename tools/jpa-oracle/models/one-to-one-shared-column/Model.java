// One-to-one relations over the id's column and over a value's.
// Providers: hibernate, hibernate5, eclipselink
package model.onetoonesharedcolumn;

import jakarta.persistence.*;

@Entity
class Member {
  @Id Long id;
}

@Entity
class Locker {
  @Id @Column(name = "member_id") Long memberId;
  @OneToOne @JoinColumn(name = "member_id", insertable = false, updatable = false) Member member;
}

@Entity
class Badge {
  @Id Long id;
  @Column(name = "holder_id") Long holderId;
  @OneToOne @JoinColumn(name = "holder_id", insertable = false, updatable = false) Member holder;
}
