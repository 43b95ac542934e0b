package shop;

import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.*;

@Entity
class Customer {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String name;
  String email;
  @OneToMany(mappedBy = "customer", cascade = CascadeType.ALL) List<Purchase> purchases = new ArrayList<>();
}

@Entity
@Table(indexes = @Index(columnList = "customer_id"))
class Purchase {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  @Version int version;
  String reference;
  Instant placed;
  @ManyToOne(optional = false) Customer customer;

  @OneToMany(mappedBy = "purchase", cascade = CascadeType.ALL, fetch = FetchType.EAGER)
  List<Item> items = new ArrayList<>();
}

@Entity
@Table(indexes = @Index(columnList = "purchase_id"))
class Item {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Long id;
  String product;
  int quantity;
  BigDecimal price;
  @ManyToOne(optional = false, fetch = FetchType.LAZY) Purchase purchase;
}
