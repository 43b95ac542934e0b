// Spring's implicit names with names kept as written.
// Providers: hibernate
package model.settingspringimplicit;

import jakarta.persistence.*;
import java.util.*;

@Entity
class PlayList {
  @Id Long id;
  @ManyToMany Set<Track> openingTracks;
}

@Entity
class Track {
  @Id Long id;
}
