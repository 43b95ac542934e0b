// A link entity whose embedded id is filled by two relations.
package model.derivedembeddedid;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Student {
  @Id Long id;
  @OneToMany(mappedBy = "student", cascade = CascadeType.ALL, orphanRemoval = true) Set<Enrolment> enrolments;
}

@Entity
class Course {
  @Id @Column(length = 10) String code;
}

@Entity
class Enrolment {
  @EmbeddedId EnrolmentId id;
  @MapsId("studentId") @ManyToOne Student student;
  @MapsId("courseCode") @ManyToOne @JoinColumn(name = "course") Course course;
  Integer grade;
}
