// A named discriminator, and required attributes in subclasses.
package model.singletablediscriminator;

import jakarta.persistence.*;

@Entity @Inheritance @DiscriminatorColumn(name = "payment_kind", length = 8)
abstract class Payment {
  @Id @GeneratedValue Long id;
}

@Entity @DiscriminatorValue("card")
class CardPayment extends Payment {
  @Column(nullable = false) String cardNumber;
  String reference;
}

@Entity @DiscriminatorValue("transfer")
class BankTransfer extends Payment {
  @Basic(optional = false) String iban;
  String reference;
}
