// Many-to-one with implicit and explicit columns.
package model.manytoone;

import jakarta.persistence.*;

@Entity
class Publisher {
  @Id Long publisherNo;
}

@Entity
class Magazine {
  @Id Long id;
  @ManyToOne Publisher publisher;
  @ManyToOne(optional = false, fetch = FetchType.LAZY) Publisher firstPublisher;
  @ManyToOne(cascade = {CascadeType.PERSIST, CascadeType.MERGE}) @JoinColumn(name = "printer", nullable = false) Publisher printedBy;
  @ManyToOne @JoinColumn(unique = true) Publisher exclusiveTo;
}
