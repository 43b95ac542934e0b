import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.*;
import org.springframework.data.annotation.CreatedBy;
import org.springframework.data.annotation.LastModifiedBy;
import org.springframework.data.jpa.domain.support.AuditingEntityListener;

/** Each callback adds its name to the trail, so a row tells which of them ran, and in what order. */
@MappedSuperclass @EntityListeners(BaseListener.class)
abstract class Trailed {
  @Id Integer id;
  String trail = "";

  void note(String name) { trail += name + " "; }
  @PrePersist void baseCreated() { note("base"); }
  @PreUpdate void baseUpdated() { note("base-update"); }
}

/** orm.xml makes it a default listener, and names its methods. */
class DefaultListener {
  void created(Object entity) { if (entity instanceof Trailed trailed) trailed.note("default"); }
  void updated(Object entity) { if (entity instanceof Trailed) ((Trailed) entity).note("default-update"); }
}

class BaseListener {
  @PrePersist void created(Trailed entity) { entity.note("base-listener"); }
}

class FirstListener {
  @PrePersist @PreUpdate void written(Trailed entity) { entity.note("first"); }
}

class SecondListener extends FirstListener {
  @PrePersist void created(Trailed entity) { entity.note("second"); }
  @PreRemove void removed(Trailed entity) { entity.note("second-remove"); }
}

@Entity @Inheritance(strategy = InheritanceType.JOINED) @EntityListeners({FirstListener.class, SecondListener.class})
class Ticket extends Trailed {
  @Version Integer version;
  String subject;
  @Column(nullable = false) String heading;
  @Column(updatable = false) String opener;
  @OneToMany(mappedBy = "ticket", cascade = CascadeType.ALL, orphanRemoval = true) List<Remark> remarks;
  @ElementCollection Set<String> tags;

  @PrePersist @PreUpdate void written() {
    heading = "#" + id + " " + subject;
    note("ticket");
  }
  @PreRemove void removed() { note("ticket-remove"); }
}

@Entity @ExcludeSuperclassListeners @EntityListeners(FirstListener.class)
class Incident extends Ticket {
  @Override @PrePersist void baseCreated() { note("incident"); }
}

@Entity @ExcludeDefaultListeners
class Chore extends Ticket {
  @Override void baseCreated() { note("chore"); }
}

@Entity @ExcludeDefaultListeners @ExcludeSuperclassListeners
class Remark extends Trailed {
  @ManyToOne(fetch = FetchType.LAZY) Ticket ticket;
  String text;

  @PreRemove void removed() { note("remark-remove"); }
  @PostLoad void loaded() { if (text == null) text = "blank"; }
}

/** orm.xml replaces its listeners, and adds a method. */
@Entity @EntityListeners(FirstListener.class)
class Label extends Trailed {
  void mapped() { note("mapped"); }
  @PreUpdate void updated() { note("label-update"); }
}

@Entity
class Voucher {
  @Id String code;
  Integer number;

  @PrePersist void identify() { if (code == null) code = "V-" + number; }
}

@Entity
class Clerk {
  @Id String login;
}

@Entity @EntityListeners(AuditingEntityListener.class)
class Memo {
  @Id Integer id;
  String text;
  @CreatedBy String createdBy;
  @LastModifiedBy String modifiedBy;
  String byline;

  @PrePersist @PreUpdate void sign() { byline = createdBy + "/" + modifiedBy; }
}

@Entity @EntityListeners(AuditingEntityListener.class)
class Review {
  @Id Integer id;
  String text;
  @CreatedBy @ManyToOne Clerk author;
  @LastModifiedBy @ManyToOne(fetch = FetchType.LAZY) Clerk editor;
}

class ImportListener extends AuditingEntityListener {
  @Override @PrePersist public void touchForCreate(Object target) {
    var letter = (Letter) target;
    if (letter.createdBy == null) super.touchForCreate(target);
  }
}

@Entity @EntityListeners(ImportListener.class)
class Letter {
  @Id Integer id;
  @CreatedBy String createdBy;
  @LastModifiedBy String modifiedBy;
}

enum Stage { OPEN, DONE }

@Embeddable
class Margin {
  Integer width;

  Margin() { width = 2; }
}

@Embeddable
class Seal {
  Instant sealed = Instant.now();
  String sealer;
}

@MappedSuperclass
abstract class Paper {
  @Id Integer id;
  String kind = "paper";
  Integer copies;

  Paper() { copies = 1; }
}

@Entity
class Draft extends Paper {
  static final String UNTITLED = "Untitled";

  String title = "overwritten";
  @Enumerated(EnumType.STRING) Stage stage;
  @Column(precision = 6, scale = 2) BigDecimal fee;
  long words;
  Boolean shared;
  @Embedded Margin margin = new Margin();
  @Embedded Seal seal;
  Instant started = Instant.now();
  UUID token;
  String given;

  { shared = false; }

  Draft() {
    this(UNTITLED, -1);
    setStage(Stage.OPEN);
    kind = "draft";
    token = UUID.randomUUID();
  }

  Draft(String title, long words) {
    this.title = title;
    this.words = words;
    if (fee == null) fee = new BigDecimal("0.50");
  }

  void setStage(Stage stage) { this.stage = stage; }

  /** A time and a UUID differ in each run, so only their presence is stored. */
  @PrePersist void summarize() {
    given = started != null && token != null ? "both" : "not both";
    started = null;
    token = null;
  }
}
