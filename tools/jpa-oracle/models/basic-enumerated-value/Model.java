// Enums stored by a field of their own.
// Providers: hibernate, eclipselink
package model.basicenumeratedvalue;

import jakarta.persistence.*;

@Entity
class Ticket {
  @Id Long id;
  Priority priority;
  @Enumerated(EnumType.STRING) Stage stage;
}

enum Priority {
  LOW(10), HIGH(20);
  @EnumeratedValue final int weight;
  Priority(int weight) { this.weight = weight; }
}

enum Stage {
  OPEN("op"), CLOSED("cl");
  @EnumeratedValue final String code;
  Stage(String code) { this.code = code; }
}
