// Delete rules that Hibernate 5 lacks.
// Providers: hibernate
package model.hibernateondeletesetnull;

import jakarta.persistence.*;
import java.util.*;
import org.hibernate.annotations.OnDelete;
import org.hibernate.annotations.OnDeleteAction;

@Entity
class Editor {
  @Id Long id;
  @ElementCollection @OnDelete(action = OnDeleteAction.CASCADE) Set<String> skills;
}

@Entity
class Draft {
  @Id Long id;
  @ManyToOne @OnDelete(action = OnDeleteAction.SET_NULL) Editor editor;
}
