// Arrays and collections of basic values in one column.
// Providers: hibernate
package model.basiccollections;

import jakarta.persistence.*;
import java.util.*;

@Entity
class Survey {
  @Id Long id;
  String[] answers;
  int[] scores;
  List<String> labels;
  Set<Integer> codes;
  List<Mood> moods;
  @Enumerated(EnumType.STRING) Mood[] namedMoods;
}

enum Mood { GLAD, SAD }
