// One-to-many with no back-reference goes through a join table.
package model.onetomanyjointable;

import jakarta.persistence.*;
import java.util.*;

@Entity
class ShoppingCart {
  @Id Long id;
  @OneToMany(cascade = CascadeType.ALL) List<CartItem> cartItems;
  @OneToMany Set<Coupon> coupons;
}

@Entity
class CartItem {
  @Id Long id;
}

@Entity @Table(name = "vouchers")
class Coupon {
  @Id String code;
}
