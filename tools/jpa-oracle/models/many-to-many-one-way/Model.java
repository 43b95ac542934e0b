// Many-to-many with no inverse side, as a set, a list and a collection.
package model.manytomanyoneway;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "play_lists")
class PlayList {
  @Id Long id;
  @ManyToMany List<Track> tracks;
  @ManyToMany(fetch = FetchType.EAGER) Set<MusicGenre> mainGenres;
  @ManyToMany Collection<Listener> followers;
}

@Entity
class Track {
  @Id Long id;
}

@Entity
class MusicGenre {
  @Id String name;
}

@Entity
class Listener {
  @Id Long id;
}
