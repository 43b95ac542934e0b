// A sequence generator that does not name its sequence.
package model.idsequencenoname;

import jakarta.persistence.*;

@Entity
class Reminder {
  @Id @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "reminderGenerator")
  @SequenceGenerator(name = "reminderGenerator") Long id;
}
