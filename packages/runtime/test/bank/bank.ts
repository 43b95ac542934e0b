import type { TestServer } from '@jpa-bridge/test-support';
import { beforeEach, describe } from 'vitest';
import { openModel, ORMS, type Started } from '../support/orms.ts';

const BANK = `import jakarta.persistence.*; import java.util.*; import java.math.*; import java.time.*;
@Entity @Table(name = "account") @org.hibernate.annotations.SQLRestriction("n >= 0")
@NamedNativeQuery(name = "Account.raw", query = "select * from account where n >= ?1 order by id", resultClass = Account.class)
@NamedQuery(name = "Account.locked", query = "select a from Account a where a.id = :id", lockMode = LockModeType.PESSIMISTIC_FORCE_INCREMENT)
@NamedEntityGraph(name = "Account.cards", attributeNodes = @NamedAttributeNode(value = "cards", subgraph = "card"),
  subgraphs = @NamedSubgraph(name = "card", attributeNodes = @NamedAttributeNode("till")))
class Account { @Id Integer id; Integer n; @Version Integer version; @OneToMany(mappedBy = "account") List<Card> cards; }
@Entity @Table(name = "till") class Till {
  @Id Integer id; Integer n; String label; @ManyToOne @JoinColumn(name = "next_id") Till next;
}
@Entity(name = "BankCard") @Table(name = "card") class Card {
  @Id Long id; @Column(name = "holder_name") String holder; @Column(precision = 8, scale = 2) BigDecimal fee;
  LocalDate issued; LocalDateTime used; @Column(length = 8) byte[] pin; Float rate;
  @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "account_id") Account account;
  @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "till_id") Till till;
}
@Entity @Table(name = "loan") @Inheritance(strategy = InheritanceType.JOINED) class Loan { @Id Integer id; }
@Entity @Table(name = "mortgage") class Mortgage extends Loan { Integer n; }
@Entity @Table(name = "rate") class Rate { @Id Integer id; @Version LocalDateTime version; }`;

/** A model for locks and for named and native queries, with the same rows before each test. */
export async function openBank(server: TestServer) {
  const bank = await openModel(BANK, { server });
  const reset = () =>
    bank.sql(`DELETE FROM card; DELETE FROM account; UPDATE till SET next_id = NULL; DELETE FROM till;
      INSERT INTO account (id, n, version) VALUES (1, 0, 0), (2, 7, 0), (3, 7, 0);
      INSERT INTO till (id, n, label) VALUES (1, 0, 'a'), (2, 0, 'b'), (3, 0, 'c');
      INSERT INTO card (id, holder_name, fee, issued, used, rate, account_id, till_id) VALUES
        (1, 'Ann', 4.50, '2024-02-29', '2024-03-31 02:30:00.125', 0.1, 2, 2),
        (9007199254740993, 'Who?', NULL, NULL, NULL, NULL, 2, NULL)`);
  await bank.sql('INSERT INTO loan (id) VALUES (1); INSERT INTO mortgage (id, n) VALUES (1, 0)');
  beforeEach(reset);
  const orms = [];
  for (const name of ORMS) orms.push(await bank.start(name));
  return {
    ...bank,
    reset,
    server,
    onEach: (title: string, define: (orm: Started) => void) => describe.each(orms)(`${title} on $name`, define),
  };
}

export type Bank = Awaited<ReturnType<typeof openBank>>;
