// Join tables that are named in whole or in part.
package model.jointableoptions;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Vet {
  @Id Long id;
  @ManyToMany
  @JoinTable(name = "vet_specialties", joinColumns = @JoinColumn(name = "vet_id"), inverseJoinColumns = @JoinColumn(name = "specialty_id")) Set<Specialty> specialties;
  @ManyToMany @JoinTable(name = "vet_interests") Set<Specialty> interests;
  @ManyToMany
  @JoinTable(name = "vet_exams", joinColumns = @JoinColumn(name = "vet"), inverseJoinColumns = @JoinColumn(name = "subject"), uniqueConstraints = @UniqueConstraint(columnNames = {"vet", "subject"}), indexes = @Index(name = "ix_exam_subject", columnList = "subject")) List<Specialty> exams;
}

@Entity
class Specialty {
  @Id Long id;
}
