package example.magazine;

import jakarta.persistence.*;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;

/** Someone who writes articles. The annotations are on the getters, so JPA uses property access. */
@Entity
@Table(name = "author")
public class Author {
    private Long id;
    private String firstName;
    private String surname;
    private boolean freelance;
    private Date born;
    private Address address;
    private List<Article> articles = new ArrayList<>();

    @Id
    @GeneratedValue(strategy = GenerationType.TABLE, generator = "author_ids")
    @TableGenerator(name = "author_ids", table = "id_block", pkColumnValue = "author", allocationSize = 10)
    public Long getId() { return id; }
    public void setId(Long id) { this.id = id; }

    @Column(name = "first_name")
    public String getFirstName() { return firstName; }
    public void setFirstName(String firstName) { this.firstName = firstName; }

    @Column(name = "last_name", nullable = false)
    public String getLastName() { return surname; }
    public void setLastName(String lastName) { this.surname = lastName; }

    public boolean isFreelance() { return freelance; }
    public void setFreelance(boolean freelance) { this.freelance = freelance; }

    @Temporal(TemporalType.DATE)
    public Date getBorn() { return born; }
    public void setBorn(Date born) { this.born = born; }

    /** Needs no {@code @Embedded}: its type is an embeddable. */
    @AttributeOverride(name = "street", column = @Column(name = "home_street"))
    @AttributeOverride(name = "city", column = @Column(name = "home_city"))
    public Address getAddress() { return address; }
    public void setAddress(Address address) { this.address = address; }

    @ManyToMany(mappedBy = "authors")
    @OrderBy("title ASC")
    public List<Article> getArticles() { return articles; }
    public void setArticles(List<Article> articles) { this.articles = articles; }

    @Transient
    public String getFullName() { return firstName + " " + surname; }
}
