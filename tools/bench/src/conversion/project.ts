// A Maven project in Fineract's proportions: 18 Java files and about 95 kB of source for each entity.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const ENTITIES_PER_PACKAGE = 10;
const SERVICES_PER_ENTITY = 17;
const METHODS_PER_SERVICE = 7;

const times = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');
const packageOf = (entity: number): string => `com.acme.area${Math.floor(entity / ENTITIES_PER_PACKAGE)}`;

export function writeProject(folder: string, entities: number): string {
  const write = (packageName: string, name: string, body: string): void => {
    const directory = path.join(folder, 'src/main/java', ...packageName.split('.'));
    mkdirSync(directory, { recursive: true });
    writeFileSync(path.join(directory, `${name}.java`), `package ${packageName};\n\n${body}`);
  };
  write('com.acme', 'Base', BASE);
  write('com.acme', 'Money', MONEY);
  for (let at = 0; at < entities; at++) {
    write(packageOf(at), `Thing${at}`, entity(at));
    if (at % ENTITIES_PER_PACKAGE === 0)
      write(packageOf(at), `Status${at}`, `public enum Status${at} { OPEN, CLOSED }\n`);
    for (let service = 0; service < SERVICES_PER_ENTITY; service++)
      write(`${packageOf(at)}.service`, `Thing${at}Service${service}`, serviceFor(at, service));
  }
  writeFileSync(path.join(folder, 'pom.xml'), POM);
  return folder;
}

/** The first of each package owns the others. Those also point at a neighbour, and into another package. */
function entity(at: number): string {
  const first = at - (at % ENTITIES_PER_PACKAGE);
  const far = Math.floor(at / 2);
  const owned = (child: number): string =>
    `  @OneToMany(mappedBy = "owner", cascade = CascadeType.ALL, orphanRemoval = true)
  private List<Thing${at + child + 1}> parts${child} = new ArrayList<>();`;
  const owner = `  @ManyToOne(optional = false) @JoinColumn(name = "owner_id") private Thing${first} owner;`;
  const extras = [
    `  @ManyToMany private Set<${packageOf(far)}.Thing${far}> related = new HashSet<>();`,
    '  @ElementCollection private Set<String> tags = new HashSet<>();',
    '  @Embedded private Money fee;',
    `  @ManyToOne(fetch = FetchType.LAZY) private ${packageOf(far)}.Thing${far} origin;`,
  ];
  return `import com.acme.Base;
import com.acme.Money;
import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;

/** Thing ${at} of the generated project. */
@Entity
@Table(name = "thing_${at}", uniqueConstraints = @UniqueConstraint(columnNames = "text_0"))
public class Thing${at} extends Base {
${times(3, (field) => `  @Column(name = "text_${field}", length = 100) private String text${field};`)}
${times(2, (field) => `  @Column(name = "amount_${field}", precision = 19, scale = 6) private BigDecimal amount${field};`)}
  @Column(name = "due_on", nullable = false) private LocalDate dueOn;
  @Enumerated(EnumType.STRING) private Status${first} status;
${at === first ? times(ENTITIES_PER_PACKAGE - 1, owned) : owner}
${extras[at % 8] ?? extras[3]}

${times(METHODS_PER_SERVICE, (index) => method(at, index))}
}
`;
}

function serviceFor(at: number, service: number): string {
  return `import ${packageOf(at)}.Thing${at};
import java.math.BigDecimal;
import java.util.*;
import org.springframework.stereotype.Service;

@Service
public class Thing${at}Service${service} {
${times(METHODS_PER_SERVICE, (index) => method(at, index))}
}
`;
}

function method(at: number, index: number): string {
  return `  /**
   * Adds up what is outstanding on the given things, leaving out those that the caller has already accounted for.
   */
  public BigDecimal outstandingAmount${index}(final List<Thing${at}> candidateThings, final Set<Long> accountedIdentifiers) {
      BigDecimal outstandingAmount = BigDecimal.ZERO;
      for (final Thing${at} candidateThing : candidateThings) {
          // What has been accounted for belongs to an earlier period, and must not be counted a second time.
          if (!accountedIdentifiers.contains(candidateThing.getIdentifier())) {
              outstandingAmount = outstandingAmount.add(candidateThing.getOutstandingAmount());
          }
      }
      return outstandingAmount;
  }
`;
}

const BASE = `import jakarta.persistence.*;
import java.time.Instant;

@MappedSuperclass
public abstract class Base {
  @Id @GeneratedValue(strategy = GenerationType.IDENTITY) private Long id;
  @Version private int version;
  @Column(name = "created_at", updatable = false) private Instant createdAt;
}
`;

const MONEY = `import jakarta.persistence.*;
import java.math.BigDecimal;

@Embeddable
public class Money {
  @Column(precision = 19, scale = 6) private BigDecimal amount;
  @Column(length = 3) private String currency;
}
`;

const POM = `<project>
  <groupId>com.acme</groupId>
  <artifactId>generated</artifactId>
  <dependencies>
    <dependency><groupId>org.hibernate.orm</groupId><artifactId>hibernate-core</artifactId><version>7.0.0.Final</version></dependency>
    <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId></dependency>
  </dependencies>
</project>
`;
