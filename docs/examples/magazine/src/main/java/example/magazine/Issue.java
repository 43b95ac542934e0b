package example.magazine;

import jakarta.persistence.*;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** One number of a magazine. The barcode is the magazine's, and its add-on tells the issues apart. */
@Entity
@Table(name = "issue")
@IdClass(Issue.Key.class)
public class Issue {
    @Id
    @Column(length = 13)
    private String barcode;

    @Id
    private int number;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Magazine magazine;

    @Column(name = "on_sale_at")
    private LocalDateTime onSaleAt;

    @Column(name = "copies_sold")
    private BigInteger copiesSold;

    private short pages;

    /** An empty {@code @OrderBy} sorts by id. */
    @ManyToMany(targetEntity = Article.class)
    @OrderBy
    private List<Titled> contents = new ArrayList<>();

    public record Key(String barcode, int number) implements Serializable {}
}
