// Many-to-one and one-to-one relations, once for each cascade type. An attribute is named after what it cascades, on both sides.
package model.toone;

import jakarta.persistence.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Ticket {
  @Id Long id;
  String name;
  @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "none_id") Venue onNone;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) @JoinColumn(name = "persist_id") Venue onPersist;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE) @JoinColumn(name = "merge_id") Venue onMerge;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.REMOVE) @JoinColumn(name = "remove_id") Venue onRemove;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.REFRESH) @JoinColumn(name = "refresh_id") Venue onRefresh;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.DETACH) @JoinColumn(name = "detach_id") Venue onDetach;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL) @JoinColumn(name = "all_id") Venue onAll;
  @ManyToOne(fetch = FetchType.LAZY) Citizen holder;
}

@Entity @Getter @Setter
class Venue {
  @Id Long id;
  String name;
}

@Entity @Getter @Setter
class Car {
  @Id Long id;
  String name;
  @OneToOne(fetch = FetchType.LAZY) @JoinColumn(name = "none_id") Engine onNone;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) @JoinColumn(name = "persist_id") Engine onPersist;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE) @JoinColumn(name = "merge_id") Engine onMerge;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.REMOVE) @JoinColumn(name = "remove_id") Engine onRemove;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.REFRESH) @JoinColumn(name = "refresh_id") Engine onRefresh;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.DETACH) @JoinColumn(name = "detach_id") Engine onDetach;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL) @JoinColumn(name = "all_id") Engine onAll;
  @OneToOne(fetch = FetchType.LAZY, orphanRemoval = true) @JoinColumn(name = "orphan_id") Engine onOrphan;
}

@Entity @Getter @Setter
class Engine {
  @Id Long id;
  String name;
}

@Entity @Getter @Setter
class Citizen {
  @Id Long id;
  String name;
  @OneToOne(fetch = FetchType.LAZY) @JoinColumn(name = "none_id") Passport onNone;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) @JoinColumn(name = "persist_id") Passport onPersist;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE) @JoinColumn(name = "merge_id") Passport onMerge;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.REMOVE) @JoinColumn(name = "remove_id") Passport onRemove;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.REFRESH) @JoinColumn(name = "refresh_id") Passport onRefresh;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.DETACH) @JoinColumn(name = "detach_id") Passport onDetach;
  @OneToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL) @JoinColumn(name = "all_id") Passport onAll;
  @OneToOne(fetch = FetchType.LAZY) @JoinColumn(name = "orphan_id") Passport onOrphan;
}

@Entity @Getter @Setter
class Passport {
  @Id Long id;
  String name;
  @OneToOne(mappedBy = "onNone", fetch = FetchType.LAZY) Citizen onNone;
  @OneToOne(mappedBy = "onPersist", fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) Citizen onPersist;
  @OneToOne(mappedBy = "onMerge", fetch = FetchType.LAZY, cascade = CascadeType.MERGE) Citizen onMerge;
  @OneToOne(mappedBy = "onRemove", fetch = FetchType.LAZY, cascade = CascadeType.REMOVE) Citizen onRemove;
  @OneToOne(mappedBy = "onRefresh", fetch = FetchType.LAZY, cascade = CascadeType.REFRESH) Citizen onRefresh;
  @OneToOne(mappedBy = "onDetach", fetch = FetchType.LAZY, cascade = CascadeType.DETACH) Citizen onDetach;
  @OneToOne(mappedBy = "onAll", fetch = FetchType.LAZY, cascade = CascadeType.ALL) Citizen onAll;
  @OneToOne(mappedBy = "onOrphan", fetch = FetchType.LAZY, orphanRemoval = true) Citizen onOrphan;
}
