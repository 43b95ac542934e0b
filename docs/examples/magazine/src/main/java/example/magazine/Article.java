package example.magazine;

import jakarta.persistence.*;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.UuidGenerator;

/** A piece of writing, by any number of authors. */
@Entity
@Table(name = "article")
public class Article extends Versioned implements Titled {
    /** Stored by position, so new stages go at the end. */
    public enum Stage {
        DRAFT,
        IN_REVIEW,
        PUBLISHED
    }

    @Id
    @GeneratedValue
    private Long id;

    @Column(nullable = false)
    private String title;

    @Basic(fetch = FetchType.LAZY)
    @Column(length = 20_000)
    private String body;

    private byte[] illustration;

    private Stage stage = Stage.DRAFT;

    @Column(name = "published_at")
    private Instant publishedAt;

    /** Lets a reviewer read the draft. It is generated, though it is no id. */
    @UuidGenerator
    @Column(name = "preview_token")
    private UUID previewToken;

    @OneToOne(mappedBy = "coverArticle")
    private Magazine coverOf;

    @ManyToMany(cascade = CascadeType.PERSIST)
    @JoinTable(
        name = "article_author",
        joinColumns = @JoinColumn(name = "article_id"),
        inverseJoinColumns = @JoinColumn(name = "author_id"))
    private Set<Author> authors = new HashSet<>();

    private transient int wordCount;

    @Override
    public String title() {
        return title;
    }
}
