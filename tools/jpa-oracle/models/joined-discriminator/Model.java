// Joined inheritance with a discriminator and named keys.
package model.joineddiscriminator;

import jakarta.persistence.*;
import java.util.*;

@Entity @Table(name = "assets") @Inheritance(strategy = InheritanceType.JOINED) @DiscriminatorColumn(name = "asset_type")
class Asset {
  @Id @Column(name = "asset_no") Long id;
}

@Entity @DiscriminatorValue("B") @PrimaryKeyJoinColumn(name = "building_no")
class Building extends Asset {
  Integer floors;
}

@Entity
class Tower extends Building {
  Integer heightM;
}

@Entity
class Lease {
  @Id Long id;
  @ManyToOne Building building;
  @ManyToMany Set<Tower> masts;
}
