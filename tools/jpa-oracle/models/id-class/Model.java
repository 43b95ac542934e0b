// Several ids with an id class.
package model.idclass;

import jakarta.persistence.*;

@Entity @IdClass(IssueId.class)
class Issue {
  @Id String title;
  @Id int issueNumber;
  Integer pageCount;
}
