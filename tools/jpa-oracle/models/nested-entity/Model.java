// Entities that are nested classes.
package model.nestedentity;

import jakarta.persistence.*;
import java.util.*;

class Billing {
  @Entity
  static class Receipt {
    @Id Long id;
    @ElementCollection Set<String> remarks;
  }

  @Entity
  static class GiftReceipt extends Receipt {}
}
