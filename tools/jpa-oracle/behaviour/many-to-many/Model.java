// Many-to-many relations, once for each cascade type. An attribute is named after what it cascades, on both sides.
package model.manytomany;

import jakarta.persistence.*;
import java.util.*;
import lombok.Getter;
import lombok.Setter;

@Entity @Getter @Setter
class Post {
  @Id Long id;
  String name;
  @ManyToMany
  @JoinTable(name = "post_none", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onNone;
  @ManyToMany(cascade = CascadeType.PERSIST)
  @JoinTable(name = "post_persist", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onPersist;
  @ManyToMany(cascade = CascadeType.MERGE)
  @JoinTable(name = "post_merge", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onMerge;
  @ManyToMany(cascade = CascadeType.REMOVE)
  @JoinTable(name = "post_remove", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onRemove;
  @ManyToMany(cascade = CascadeType.REFRESH)
  @JoinTable(name = "post_refresh", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onRefresh;
  @ManyToMany(cascade = CascadeType.DETACH)
  @JoinTable(name = "post_detach", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onDetach;
  @ManyToMany(cascade = CascadeType.ALL)
  @JoinTable(name = "post_all", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Tag> onAll;
}

@Entity @Getter @Setter
class Tag {
  @Id Long id;
  String name;
}

@Entity @Getter @Setter
class Student {
  @Id Long id;
  String name;
  @ManyToMany
  @JoinTable(name = "student_none", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onNone;
  @ManyToMany(cascade = CascadeType.PERSIST)
  @JoinTable(name = "student_persist", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onPersist;
  @ManyToMany(cascade = CascadeType.MERGE)
  @JoinTable(name = "student_merge", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onMerge;
  @ManyToMany(cascade = CascadeType.REMOVE)
  @JoinTable(name = "student_remove", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onRemove;
  @ManyToMany(cascade = CascadeType.REFRESH)
  @JoinTable(name = "student_refresh", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onRefresh;
  @ManyToMany(cascade = CascadeType.DETACH)
  @JoinTable(name = "student_detach", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onDetach;
  @ManyToMany(cascade = CascadeType.ALL)
  @JoinTable(name = "student_all", joinColumns = @JoinColumn(name = "source_id"), inverseJoinColumns = @JoinColumn(name = "target_id"))
  Set<Course> onAll;
}

@Entity @Getter @Setter
class Course {
  @Id Long id;
  String name;
  @ManyToMany(mappedBy = "onNone") Set<Student> onNone;
  @ManyToMany(mappedBy = "onPersist", cascade = CascadeType.PERSIST) Set<Student> onPersist;
  @ManyToMany(mappedBy = "onMerge", cascade = CascadeType.MERGE) Set<Student> onMerge;
  @ManyToMany(mappedBy = "onRemove", cascade = CascadeType.REMOVE) Set<Student> onRemove;
  @ManyToMany(mappedBy = "onRefresh", cascade = CascadeType.REFRESH) Set<Student> onRefresh;
  @ManyToMany(mappedBy = "onDetach", cascade = CascadeType.DETACH) Set<Student> onDetach;
  @ManyToMany(mappedBy = "onAll", cascade = CascadeType.ALL) Set<Student> onAll;
}
