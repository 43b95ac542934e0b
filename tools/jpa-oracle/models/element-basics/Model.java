// Sets, bags and lists of basic values, with implicit names.
package model.elementbasics;

import jakarta.persistence.*;
import java.time.*;
import java.util.*;

@Entity
class BlogPost {
  @Id Long id;
  @ElementCollection Set<String> tagNames;
  @ElementCollection List<String> comments;
  @ElementCollection Collection<Integer> ratings;
  @ElementCollection @OrderColumn List<String> paragraphs;
  @ElementCollection(fetch = FetchType.EAGER) Set<LocalDate> editedOn;
}
