// Hibernate's own cascades and delete rules.
// Providers: hibernate, hibernate5
package model.hibernateondelete;

import jakarta.persistence.*;
import java.util.*;
import org.hibernate.annotations.Cascade;
import org.hibernate.annotations.OnDelete;
import org.hibernate.annotations.OnDeleteAction;

@Entity
class Forum {
  @Id Long id;
  @OneToMany(mappedBy = "forum") @Cascade(org.hibernate.annotations.CascadeType.ALL) List<Topic> topics;
  @OneToMany(mappedBy = "forum") @OnDelete(action = OnDeleteAction.CASCADE) List<Banner> banners;
}

@Entity
class Topic {
  @Id Long id;
  @ManyToOne @OnDelete(action = OnDeleteAction.CASCADE) Forum forum;
}

@Entity
class Banner {
  @Id Long id;
  @ManyToOne Forum forum;
}
