// Relations inside an embedded id.
// Providers: hibernate, hibernate5
package model.embeddedidrelation;

import jakarta.persistence.*;
import java.io.Serializable;
import java.util.*;

@Entity
class Student {
  @Id Long id;
  @OneToMany(mappedBy = "id.student") List<Enrolment> enrolments;
}

@Entity
class Course {
  @Id Long id;
}

@Embeddable
class EnrolmentId implements Serializable {
  @ManyToOne Student student;
  @ManyToOne @JoinColumn(name = "course_no") Course course;
}

@Entity
class Enrolment {
  @EmbeddedId EnrolmentId id;
  Integer grade;
}
