package example.magazine;

import jakarta.persistence.*;
import org.apache.openjpa.persistence.Generator;

/** A gift subscription. It uses the generators that only OpenJPA has, so it stands apart from the main example. */
@Entity
@Table(name = "voucher")
public class Voucher {
    /** 32 hexadecimal digits. */
    @Id
    @GeneratedValue(generator = Generator.UUID_HEX)
    private String id;

    /** 16 characters. OpenJPA generates values for any field, not only for ids. */
    @GeneratedValue(generator = Generator.UUID_STRING)
    private String token;

    /** The number printed on the card. */
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "card_numbers")
    @SequenceGenerator(name = "card_numbers", sequenceName = "card_number_seq")
    @Column(name = "card_number")
    private long cardNumber;

    private int months = 12;
}
