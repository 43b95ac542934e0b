// The three mappings of a one-to-many, once for each cascade type. An attribute is named after what it cascades, on both sides.
package model.onetomany;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Team {
  @Id Long id;
  String name;
  @OneToMany(mappedBy = "onNone") List<Player> onNone;
  @OneToMany(mappedBy = "onPersist", cascade = CascadeType.PERSIST) List<Player> onPersist;
  @OneToMany(mappedBy = "onMerge", cascade = CascadeType.MERGE) List<Player> onMerge;
  @OneToMany(mappedBy = "onRemove", cascade = CascadeType.REMOVE) List<Player> onRemove;
  @OneToMany(mappedBy = "onRefresh", cascade = CascadeType.REFRESH) List<Player> onRefresh;
  @OneToMany(mappedBy = "onDetach", cascade = CascadeType.DETACH) List<Player> onDetach;
  @OneToMany(mappedBy = "onAll", cascade = CascadeType.ALL) List<Player> onAll;
  @OneToMany(mappedBy = "onOrphan", orphanRemoval = true) List<Player> onOrphan;
}

@Entity @Getter @Setter
class Player {
  @Id Long id;
  String name;
  @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "none_id") Team onNone;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) @JoinColumn(name = "persist_id") Team onPersist;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE) @JoinColumn(name = "merge_id") Team onMerge;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.REMOVE) @JoinColumn(name = "remove_id") Team onRemove;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.REFRESH) @JoinColumn(name = "refresh_id") Team onRefresh;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.DETACH) @JoinColumn(name = "detach_id") Team onDetach;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL) @JoinColumn(name = "all_id") Team onAll;
  @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "orphan_id") Team onOrphan;
}

@Entity @Getter @Setter
class Shelf {
  @Id Long id;
  String name;
  @OneToMany @JoinColumn(name = "none_id") List<Jar> onNone;
  @OneToMany(cascade = CascadeType.PERSIST) @JoinColumn(name = "persist_id") List<Jar> onPersist;
  @OneToMany(cascade = CascadeType.MERGE) @JoinColumn(name = "merge_id") List<Jar> onMerge;
  @OneToMany(cascade = CascadeType.REMOVE) @JoinColumn(name = "remove_id") List<Jar> onRemove;
  @OneToMany(cascade = CascadeType.REFRESH) @JoinColumn(name = "refresh_id") List<Jar> onRefresh;
  @OneToMany(cascade = CascadeType.DETACH) @JoinColumn(name = "detach_id") List<Jar> onDetach;
  @OneToMany(cascade = CascadeType.ALL) @JoinColumn(name = "all_id") List<Jar> onAll;
  @OneToMany(orphanRemoval = true) @JoinColumn(name = "orphan_id") List<Jar> onOrphan;
}

@Entity @Getter @Setter
class Jar {
  @Id Long id;
  String name;
}

@Entity @Getter @Setter
class Cart {
  @Id Long id;
  String name;
  @OneToMany
  @JoinTable(name = "cart_none", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onNone;
  @OneToMany(cascade = CascadeType.PERSIST)
  @JoinTable(name = "cart_persist", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onPersist;
  @OneToMany(cascade = CascadeType.MERGE)
  @JoinTable(name = "cart_merge", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onMerge;
  @OneToMany(cascade = CascadeType.REMOVE)
  @JoinTable(name = "cart_remove", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onRemove;
  @OneToMany(cascade = CascadeType.REFRESH)
  @JoinTable(name = "cart_refresh", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onRefresh;
  @OneToMany(cascade = CascadeType.DETACH)
  @JoinTable(name = "cart_detach", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onDetach;
  @OneToMany(cascade = CascadeType.ALL)
  @JoinTable(name = "cart_all", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onAll;
  @OneToMany(orphanRemoval = true)
  @JoinTable(name = "cart_orphan", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Item> onOrphan;
}

@Entity @Getter @Setter
class Item {
  @Id Long id;
  String name;
}
