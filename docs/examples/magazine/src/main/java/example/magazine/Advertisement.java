package example.magazine;

import jakarta.persistence.*;
import java.io.Serializable;

/** A booked place in a magazine. */
@Entity
@Table(name = "advertisement")
public class Advertisement {
    @EmbeddedId
    private Booking booking;

    private char[] slogan;

    /** The share of the page that it takes, from 0 to 1. */
    private Float area;

    @ManyToOne(fetch = FetchType.LAZY)
    private Company advertiser;

    /** An order's number, and the line within that order. */
    @Embeddable
    public record Booking(@Column(name = "order_number") long orderNumber, int line) implements Serializable {}
}
