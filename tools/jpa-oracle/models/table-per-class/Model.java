// One table per class, under an abstract root.
package model.tableperclass;

import jakarta.persistence.*;

@Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
abstract class Notice {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE) Long id;
  String subject;
  @ManyToOne Recipient recipient;
}

@Entity
class EmailNotice extends Notice {
  String mailbox;
}

@Entity @Table(name = "sms")
class TextNotice extends Notice {
  int segments;
}

@Entity
class Recipient {
  @Id Long id;
}
