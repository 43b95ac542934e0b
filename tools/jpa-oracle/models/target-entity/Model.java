// Relations typed by an interface or a raw collection.
package model.targetentity;

import jakarta.persistence.*;
import java.util.*;

interface Payer {}

@Entity
class Client implements Payer {
  @Id Long id;
  @SuppressWarnings("rawtypes") @OneToMany(targetEntity = Payment.class, mappedBy = "payer") List payments;
}

@Entity
class Payment {
  @Id Long id;
  @ManyToOne(targetEntity = Client.class) Payer payer;
  @ManyToMany(targetEntity = Client.class) Set<Payer> guarantors;
}
