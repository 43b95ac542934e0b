package example.magazine;

import jakarta.persistence.Access;
import jakarta.persistence.AccessType;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;

/** A postal address, stored in the row of whoever has it. */
@Embeddable
@Access(AccessType.FIELD)
public class Address {
    private String street;

    private String city;

    @Column(length = 10)
    private String zip;

    /** A two-letter code such as {@code NL}. */
    @Column(length = 2)
    private String country;
}
