// Inherited attributes, an override and an unmapped class between.
package model.mappedsuperclass;

import jakarta.persistence.*;
import java.util.*;

@MappedSuperclass
abstract class BaseEntity {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Integer id;
  @Version long version;
}

abstract class Printable extends BaseEntity {
  String notStored;
}

@MappedSuperclass
abstract class NamedEntity extends Printable {
  @Column(length = 80) String name;
  @ElementCollection Set<String> synonyms;
}

@Entity
class PetType extends NamedEntity {}

@Entity @AttributeOverride(name = "name", column = @Column(name = "pet_name", nullable = false))
class Pet extends NamedEntity {
  @ManyToOne PetType petType;
}
