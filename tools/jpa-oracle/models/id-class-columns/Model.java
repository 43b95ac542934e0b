// An id class that names the columns of its ids.
package model.idclasscolumns;

import jakarta.persistence.*;

@Entity @IdClass(BerthId.class)
class Berth {
  @Id Integer pier;
  @Id String berth;
}
