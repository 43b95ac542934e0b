package example.magazine;

import static jakarta.persistence.CascadeType.DETACH;
import static jakarta.persistence.CascadeType.MERGE;
import static jakarta.persistence.CascadeType.PERSIST;
import static jakarta.persistence.CascadeType.REFRESH;
import static jakarta.persistence.CascadeType.REMOVE;

import jakarta.persistence.*;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** A periodical, such as <i>Garden Monthly</i>. */
@Entity
@Table(
    name = "magazine",
    uniqueConstraints = @UniqueConstraint(name = "uq_magazine_issn", columnNames = "issn"),
    indexes = @Index(name = "ix_magazine_title", columnList = "title"))
public class Magazine extends Versioned {
    public static final int TITLE_LENGTH = 120;

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "magazine_ids")
    @SequenceGenerator(name = "magazine_ids", sequenceName = "magazine_seq", allocationSize = 20)
    private Long id;

    @Basic(optional = false)
    @Column(length = TITLE_LENGTH)
    private String title;

    /** The serial number on the cover, with its hyphen. */
    @Column(length = 9)
    private String issn;

    @Column(precision = 8, scale = 2)
    private BigDecimal price;

    @Enumerated(EnumType.STRING)
    private Frequency frequency = Frequency.MONTHLY;

    @ManyToOne
    @JoinColumn(name = "publisher_id")
    private Company publisher;

    /** It is saved and deleted together with the magazine. */
    @OneToOne(cascade = {PERSIST, REMOVE})
    @JoinColumn(name = "cover_article_id")
    private Article coverArticle;

    /** By their number. */
    @OneToMany(mappedBy = "magazine", cascade = {PERSIST, MERGE, REMOVE, REFRESH, DETACH})
    @MapKey(name = "number")
    private Map<Integer, Issue> issues = new HashMap<>();

    @Transient
    private boolean featured;
}
