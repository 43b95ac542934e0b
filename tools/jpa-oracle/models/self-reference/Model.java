// Relations of an entity to itself.
package model.selfreference;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Employee {
  @Id Long id;
  @ManyToOne Employee manager;
  @OneToMany(mappedBy = "manager") List<Employee> reports;
  @OneToOne Employee deputy;
  @ManyToMany Set<Employee> mentors;
  @ManyToMany(mappedBy = "mentors") Set<Employee> mentees;
}
