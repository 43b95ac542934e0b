import { diffModels, formatDifference, resolveModel, withoutSource } from '@jpa-bridge/core/internal';
import { expect, test } from 'vitest';
import { writeJava, writeOrmXml } from '../src/index.ts';
import { type Files, java, readFiles } from './support/java.ts';
import { QUERIED_SHOP } from './support/queried-shop.ts';

const mappings = (body) =>
  `<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.2">${body}</entity-mappings>`;

async function read(files: Files) {
  const project = await readFiles(files);
  const { value: model, diagnostics } = resolveModel(project.declarations, project.settings);
  const problems = [...project.diagnostics, ...diagnostics].filter(({ severity }) => severity !== 'note');
  return {
    model,
    queries: withoutSource(model.namedQueries),
    plans: Object.fromEntries(model.fetchPlans?.map(({ name, paths }) => [name, paths]) ?? []),
    problems: problems.map(({ code, subject, location }) => `${code} ${subject} ${location?.line}`),
    fixes: problems.map(({ fix }) => fix),
  };
}

test('reads named queries and entity graphs from annotations', async () => {
  const { model, queries, plans, problems } = await read({ 'Model.java': QUERIED_SHOP });
  expect(problems).toEqual([]);
  expect(model.entities.find(({ name }) => name === 'Order')?.entityName).toBe('Purchase');
  expect(queries).toEqual([
    { name: 'Line.all', query: 'from Line' },
    {
      name: 'Order.open',
      query: `select o from Purchase o where o.note = '<"a">'`,
      lockMode: 'optimistic-force-increment',
    },
    { name: 'Order.raw', query: "select *\nfrom Purchase where note = 'a\n  b'", native: true, resultEntity: 'Order' },
    { name: 'count', query: 'select count(*) from Line', native: true },
  ]);
  expect(plans).toEqual({
    'Order.deep': ['address.contact', 'courier', 'lines.order.courier'],
    Purchase: ['lines', 'tags'],
  });
});

test.each([writeJava, writeOrmXml])('they come back the same through %o', async (write) => {
  const { model } = await read({ 'Model.java': QUERIED_SHOP });
  const { value, diagnostics } = write(model);
  const back = await read(Object.fromEntries(value.map(({ path, content }) => [path, content])));
  expect([diffModels(model, back.model).map(formatDifference), diagnostics, back.problems]).toEqual([[], [], []]);
});

test('orm.xml replaces an annotation of the same name, and the properties file replaces both', async () => {
  const { model, queries, plans, problems } = await read({
    'Model.java':
      java(`@Entity @NamedQuery(name = "a", query = "annotated") @NamedQuery(name = "b", query = "annotated")
      @NamedEntityGraph(name = "g") class Note { @Id Long id; @ManyToOne Note parent; }`),
    'META-INF/orm.xml': mappings(`<package>app</package>
      <named-native-query name="n" result-class="Note"><query><![CDATA[select 1 < 2]]></query></named-native-query>
      <entity class="Note">
        <named-query name="a"><query>from Note</query><lock-mode>PESSIMISTIC_READ</lock-mode><hint name="x" value="y"/></named-query>
        <named-entity-graph name="g"><named-attribute-node name="parent" subgraph="up"/>
          <subgraph name="up"><named-attribute-node name="parent"/></subgraph></named-entity-graph>
      </entity>`),
    'META-INF/jpa-named-queries.properties': "# c=no\n\nb = select n \\\n    from Note n where 'a=\\u00e9' = ?1\n",
  });
  expect(problems).toEqual([]);
  expect(queries).toEqual([
    { name: 'a', query: 'from Note', lockMode: 'pessimistic-read' },
    { name: 'b', query: "select n from Note n where 'a=é' = ?1" },
    { name: 'n', query: 'select 1 < 2', native: true, resultEntity: 'Note' },
  ]);
  expect(model.namedQueries?.map(({ location }) => location?.line)).toEqual([4, 3, 2]);
  expect(plans).toEqual({ g: ['parent.parent'] });
});

test("OpenJPA's fetch groups go on in the entities that they reach", async () => {
  const { plans, problems } = await read({
    'Model.java': java(`import org.apache.openjpa.persistence.*;
      @Entity @FetchGroups({
        @FetchGroup(name = "detail", fetchGroups = "family", attributes = @FetchAttribute(name = "publisher")),
        @FetchGroup(name = "family", attributes = @FetchAttribute(name = "parent", recursionDepth = 2))})
      class Magazine { @Id Long id; @ManyToOne Magazine parent; @ManyToOne Company publisher; }
      @Entity @FetchGroup(name = "detail", attributes = @FetchAttribute(name = "history"))
      class Company { @Id Long id; @Basic(fetch = FetchType.LAZY) String history; }`),
  });
  expect(problems).toEqual([]);
  expect(plans).toEqual({
    'Company.detail': ['history'],
    'Magazine.detail': ['parent.parent.publisher.history', 'parent.publisher.history', 'publisher.history'],
    'Magazine.family': ['parent.parent'],
  });
});

test('what cannot be carried is reported at its line', async () => {
  const { problems, fixes, plans } = await read({
    'Model.java': java(`@Entity @NamedQuery(name = "a", query = "from Note")
      @NamedQuery(name = "a", query = "from Other")
      @NamedNativeQuery(name = "dto", query = "select 1", resultClass = Dto.class)
      @NamedNativeQuery(name = "mapped", query = "select 1", resultSetMapping = "m")
      @NamedEntityGraph(name = "typo", attributeNodes = @NamedAttributeNode("parnet"))
      @NamedEntityGraph(name = "endless", attributeNodes = @NamedAttributeNode(value = "parent", subgraph = "s"),
        subgraphs = @NamedSubgraph(name = "s", attributeNodes = @NamedAttributeNode(value = "parent", subgraph = "s")))
      class Note { @Id Long id; @ManyToOne Note parent; } class Dto {}`),
  });
  expect(problems).toEqual([
    'annotation-not-carried Note 4',
    'query-name-taken a 2',
    'query-result-class dto 3',
    'fetch-plan-unknown-name typo 5',
    'fetch-plan-cut endless 6',
  ]);
  expect(fixes).toContain('Did you mean "parent"?');
  expect(plans).toEqual({ endless: [Array(8).fill('parent').join('.')], typo: [] });
});
