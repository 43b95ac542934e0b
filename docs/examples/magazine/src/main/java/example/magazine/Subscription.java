package example.magazine;

import jakarta.persistence.*;
import java.sql.Date;
import java.sql.Timestamp;
import org.hibernate.annotations.GenericGenerator;

/** A standing order for one magazine. */
@Entity
@Table(name = "subscription")
public class Subscription {
    /** 32 hexadecimal digits. OpenJPA has this generator built in; Hibernate needs it declared. */
    @Id
    @GeneratedValue(generator = "uuid-hex")
    @GenericGenerator(name = "uuid-hex", strategy = "uuid.hex")
    @Column(length = 32)
    private String id;

    @ManyToOne(optional = false)
    private Magazine magazine;

    private Date starts;

    @Column(name = "last_paid")
    private Timestamp lastPaid;

    private byte copies = 1;

    private double discount;

    private Boolean renews = true;
}
