package example.magazine;

import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A publishing house. */
@Entity
@Table(name = "company")
public class Company extends Versioned {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    @Column(nullable = false, unique = true, length = 100)
    private String name;

    @Column(precision = 19, scale = 2)
    private BigDecimal revenue;

    private LocalDate founded;

    @Embedded
    private Address address;

    /** The most expensive first. A magazine that is taken out of this list is deleted. */
    @OneToMany(mappedBy = "publisher", cascade = CascadeType.ALL, orphanRemoval = true)
    @OrderBy("price DESC, title")
    private List<Magazine> magazines = new ArrayList<>();
}
