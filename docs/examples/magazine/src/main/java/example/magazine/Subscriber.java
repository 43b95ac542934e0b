package example.magazine;

import jakarta.persistence.*;
import java.time.LocalTime;
import java.util.Calendar;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** A reader who pays for magazines. */
@Entity
@Table(name = "subscriber")
@Access(AccessType.FIELD)
public class Subscriber {
    @Id
    @GeneratedValue(strategy = GenerationType.UUID)
    private UUID id;

    @Transient
    private String mailbox;

    private Character initial;

    private Calendar joined;

    @Column(name = "deliver_before")
    private LocalTime deliverBefore;

    /** Only the subscriber knows of this relation. Without a name, {@code @MapKey} takes the id. */
    @OneToMany(cascade = CascadeType.ALL, fetch = FetchType.EAGER, orphanRemoval = true)
    @JoinColumn(name = "subscriber_id")
    @MapKey
    private Map<String, Subscription> subscriptions = new HashMap<>();

    /** The one attribute that JPA reaches through its accessors. */
    @Access(AccessType.PROPERTY)
    @Column(nullable = false)
    public String getEmail() { return mailbox; }
    public void setEmail(String email) { this.mailbox = email; }
}
