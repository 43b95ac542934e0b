import { describe, expect, test } from 'vitest';
import { entity, type Files, java, readFiles } from './support/java.ts';

const SOURCES = 'src/main/java/app';
const RESOURCES = 'src/main/resources';
const STARTER = 'org.springframework.boot:spring-boot-starter-data-jpa';

function coordinates(id: string): string {
  const [group, artifact, version, scope] = id.split(':');
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}${scope ? `<scope>${scope}</scope>` : ''}`;
}

function pom(dependencies: string[], rest = ''): string {
  return `<project>${rest}<dependencies>${dependencies.map((id) => `<dependency>${coordinates(id)}</dependency>`).join('')}</dependencies></project>`;
}

const boot = (version: string, ...others: string[]) =>
  pom(
    [STARTER, ...others],
    `<parent>${coordinates(`org.springframework.boot:spring-boot-starter-parent:${version}`)}</parent>`,
  );
const unit = (content: string, name = 'main') => `<persistence-unit name="${name}">${content}</persistence-unit>`;
const persistence = (...units: string[]) => ({
  [`${RESOURCES}/META-INF/persistence.xml`]: `<persistence>${units.join('')}</persistence>`,
});
const properties = (text: string, profile = '') => ({ [`${RESOURCES}/application${profile}.properties`]: text });

/** The given path lies below all that tells the settings. */
const detect = (files: Files, options = {}) =>
  readFiles({ [`${SOURCES}/A.java`]: entity('A'), ...files }, { paths: [SOURCES], ...options });

test.each<[string, Files, string]>([
  ['nothing', {}, 'hibernate jpa postgresql'],
  ['Spring Boot 3', { 'pom.xml': boot('3.4.1', 'com.mysql:mysql-connector-j') }, 'hibernate spring mysql'],
  ['Spring Boot 2', { 'pom.xml': boot('2.7.18') }, 'hibernate5 spring postgresql'],
  [
    'a version in a property',
    { 'pom.xml': pom(['org.hibernate:hibernate-core:${h}'], '<properties><h>5.6.15.Final</h></properties>') },
    'hibernate5 jpa postgresql',
  ],
  [
    'another provider beside the starter',
    { 'pom.xml': boot('3.4.1', 'org.eclipse.persistence:eclipselink') },
    'eclipselink jpa postgresql',
  ],
  [
    'test dependencies and comments',
    { 'pom.xml': pom(['mysql:mysql-connector-java:8:test'], '<!-- <artifactId>openjpa</artifactId> -->') },
    'hibernate jpa postgresql',
  ],
  [
    'both drivers',
    { 'pom.xml': pom(['com.mysql:mysql-connector-j', 'org.postgresql:postgresql']) },
    'hibernate jpa postgresql',
  ],
  ['a server', { 'pom.xml': pom(['fish.payara.extras:payara-micro']) }, 'eclipselink jpa postgresql'],
  [
    'Gradle',
    {
      'build.gradle': `plugins { id 'org.springframework.boot' version '2.6.0' }\ndependencies {\n  implementation(\n    '${STARTER}',\n    "org.mariadb.jdbc:mariadb-java-client:3.0")
        // implementation 'org.apache.openjpa:openjpa:4.0'\n  testImplementation 'org.postgresql:postgresql'\n}`,
    },
    'hibernate5 spring mysql',
  ],
  [
    'a version catalogue',
    {
      'build.gradle.kts': 'dependencies { implementation(libs.orm) }',
      'gradle/libs.versions.toml':
        '[versions]\norm = "5.4.3"\n[libraries]\norm = { module = "org.hibernate:hibernate-core", version.ref = "orm" }',
    },
    'hibernate5 jpa postgresql',
  ],
  [
    'YAML with profiles and placeholders',
    {
      'pom.xml': boot('3.4.1', 'org.postgresql:postgresql'),
      [`${RESOURCES}/application.yml`]: `info: @project.version@\nspring:\n  profiles.active: \${PROFILE:live}\n  jpa.hibernate.naming:\n    physicalStrategy: org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl
---\nspring.config.activate.on-profile: dev\nspring.datasource.url: jdbc:postgresql://localhost/a\n---\nspring.config.activate.on-profile: live\nspring.datasource.url: \${URL:jdbc:mysql://localhost/a}`,
    },
    'hibernate jpa mysql',
  ],
  [
    'an embedded database by default',
    {
      ...properties('spring.datasource.url=jdbc:h2:mem:a;MODE=PostgreSQL'),
      ...properties('spring.datasource.url=jdbc:mysql://localhost/a', '-prod'),
    },
    'hibernate spring mysql',
  ],
  [
    'Quarkus',
    {
      'pom.xml': pom(['io.quarkus:quarkus-hibernate-orm-panache']),
      ...properties('%prod.quarkus.datasource.db-kind=mariadb\nquarkus.datasource.db-kind=postgresql'),
    },
    'hibernate jpa mysql',
  ],
  [
    'persistence.xml, over the build',
    {
      'pom.xml': boot('3.4.1', 'org.postgresql:postgresql'),
      ...persistence(
        unit(
          '<provider>org.apache.openjpa.persistence.PersistenceProviderImpl</provider><properties><property name="openjpa.jdbc.DBDictionary" value="mysql"/></properties>',
        ),
      ),
    },
    'openjpa jpa mysql',
  ],
  [
    "a factory of the project's own",
    {
      'pom.xml': boot('3.4.1'),
      'src/main/java/DataConfig.java': 'class DataConfig { Object f = new LocalContainerEntityManagerFactoryBean(); }',
    },
    'hibernate jpa postgresql',
  ],
])('detects the settings from %s', async (_, files, expected) => {
  const { settings, problems } = await detect(files);
  expect([Object.values(settings).join(' '), problems]).toEqual([expected, []]);
});

test('gives the reasons, and lets options outrank the project', async () => {
  const files = {
    'pom.xml': boot('2.7.0'),
    ...properties('spring.datasource.url=jdbc:mysql://localhost/a?password=secret'),
  };
  const { reason } = await detect(files);
  expect([reason('provider'), reason('naming'), reason('dialect')]).toEqual([
    'pom.xml depends on spring-boot-starter-data-jpa, and Spring Boot 2 comes with Hibernate 5',
    'pom.xml depends on spring-boot-starter-data-jpa, and Spring Boot names in snake case',
    'src/main/resources/application.properties names it in spring.datasource.url',
  ]);
  const forced = await detect(files, { provider: 'eclipselink', dialect: 'postgresql' });
  expect([forced.settings, forced.reasons.provider]).toEqual([
    { provider: 'eclipselink', naming: 'jpa', dialect: 'postgresql' },
    'given',
  ]);
});

test("passes on the provider's properties, but nothing about the connection", async () => {
  const { plain } = await detect({
    'pom.xml': pom([
      'org.hibernate.orm:hibernate-core:7.0.0',
      'jakarta.validation:jakarta.validation-api',
      'com.mysql:mysql-connector-j',
    ]),
    [`${RESOURCES}/hibernate.properties`]:
      'hibernate.default_schema = shop\nhibernate.globally_quoted_identifiers: TRUE\nhibernate.connection.password=secret',
  });
  expect(plain.defaults).toEqual({
    schema: 'shop',
    delimitedIdentifiers: true,
    beanValidation: false,
    mysqlServer: 'mysql',
    properties: { 'hibernate.default_schema': 'shop', 'hibernate.globally_quoted_identifiers': 'true' },
  });
});

test.each<[Files, string]>([
  [properties('spring.jpa.hibernate.naming.physical-strategy=com.acme.Plurals'), 'naming-strategy-unknown'],
  [properties('spring.datasource.url=jdbc:oracle:thin:@localhost'), 'database-unsupported'],
  [properties('spring.jpa.properties.hibernate.use_nationalized_character_data=true'), 'property-not-carried'],
  [{ 'pom.xml': '<project><oops></project>' }, 'config-unreadable'],
  [{ [`${RESOURCES}/application.yml`]: 'spring:\n  jpa: [unclosed' }, 'config-unreadable'],
])('warns of %j', async (files, code) => {
  const { diagnostics, entities } = await detect(files);
  expect([diagnostics, entities]).toMatchObject([[{ code, severity: 'warning' }], ['A']]);
});

test('looks at the modules that the entities use and that use them, and at no other', async () => {
  const module = (name: string, ...dependencies: string[]) => ({
    [`${name}/pom.xml`]: pom(dependencies, `<artifactId>${name}</artifactId>`),
  });
  const converter = (name: string) =>
    java(`@Converter(autoApply = true) class ${name} implements AttributeConverter<Boolean, String> {}`);
  const { settings, plain, entities, type } = await readFiles(
    {
      'pom.xml': `<project><modules>${['common', 'model', 'service', 'another'].map((name) => `<module>${name}</module>`).join('')}</modules></project>`,
      ...module('common'),
      ...module('model', 'x:common'),
      ...module('service', 'x:model', STARTER, 'com.mysql:mysql-connector-j'),
      ...module('another', 'org.apache.openjpa:openjpa', 'org.postgresql:postgresql'),
      [`model/${SOURCES}/A.java`]: java('@Entity @Table(name = Names.A) class A {}'),
      [`common/${SOURCES}/Names.java`]: java('interface Names { String A = "right"; }'),
      [`common/${SOURCES}/Flags.java`]: converter('Flags'),
      [`another/${SOURCES}/Names.java`]: java('interface Names { String A = "wrong"; }'),
      [`another/${SOURCES}/Foreign.java`]: converter('Foreign'),
      [`another/${SOURCES}/B.java`]: entity('B'),
    },
    { paths: ['model/src/main'] },
  );
  expect(settings).toEqual({ provider: 'hibernate', naming: 'spring', dialect: 'mysql' });
  expect([entities, type('A').table.name, plain.converters.map(({ name }) => name)]).toEqual([
    ['A'],
    'right',
    ['app.Flags'],
  ]);
});

test.each([
  [{}, 'eclipselink'],
  [{ provider: 'hibernate' }, 'hibernate'],
])('of two twin modules, takes classes and settings from that of the profile that is on: %j', async (options, twin) => {
  const profile = (id: string, value: string) =>
    `<profile><id>${id}</id><activation><property><name>vendor</name><value>${value}</value></property></activation>
     <dependencies><dependency>${coordinates(`x:on-${id}`)}</dependency></dependencies></profile>`;
  const module = (id: string, library: string) => ({
    [`${id}/pom.xml`]: pom([library], `<artifactId>on-${id}</artifactId>`),
    [`${id}/${SOURCES}/Base.java`]: java(`@MappedSuperclass class Base { int ${id}; }`),
  });
  const { settings, type, problems } = await readFiles(
    {
      ...module('eclipselink', 'org.eclipse.persistence:eclipselink'),
      ...module('hibernate', 'org.hibernate.orm:hibernate-core'),
      'model/pom.xml': pom(
        [],
        `<profiles>${profile('hibernate', 'hibernate')}${profile('eclipselink', '!hibernate')}</profiles>`,
      ),
      [`model/${SOURCES}/A.java`]: java('@Entity class A extends Base {}'),
    },
    options,
  );
  expect([settings.provider, type('Base').members[0].name, problems]).toEqual([twin, twin, ['class-duplicate Base']]);
});

test('points at the line of a setting', async () => {
  const yaml = 'spring:\n  jpa:\n    hibernate.naming:\n      # ours\n      physical-strategy: com.acme.Plurals';
  expect((await detect({ [`${RESOURCES}/application.yml`]: yaml })).places).toEqual([
    `${RESOURCES}/application.yml:5:7`,
  ]);
});

test('ignores a build above the path that does not compile it', async () => {
  const { settings } = await readFiles(
    { 'pom.xml': boot('2.7.0'), 'samples/A.java': entity('A') },
    { paths: ['samples'] },
  );
  expect(settings).toEqual({ provider: 'hibernate', naming: 'jpa', dialect: 'postgresql' });
});

describe('units and mapping files', () => {
  const mapping = (table: string, name = 'A') =>
    `<entity-mappings><entity class="app.${name}"><table name="${table}"/></entity></entity-mappings>`;
  const only = (name: string) => unit(`<class>app.${name}</class><exclude-unlisted-classes/>`, name.toLowerCase());
  const read = (files: Files, options = {}) =>
    detect({ [`${SOURCES}/B.java`]: entity('B'), ...files }, { paths: ['.'], ...options });

  test('a unit is chosen by name, or with a warning', async () => {
    const files = persistence(only('A'), only('B'));
    expect(await read(files, { unit: 'b' })).toMatchObject({
      unit: 'b',
      entities: ['B'],
      problems: ['entity-unlisted A'],
    });
    expect(await read(files)).toMatchObject({
      unit: 'a',
      entities: ['A'],
      problems: ['unit-ambiguous', 'entity-unlisted B'],
    });
    expect((await read(files, { unit: 'c' })).diagnostics).toMatchObject([
      { code: 'unit-unknown', fix: 'Choose one of: a, b.' },
    ]);
  });

  test('a mapping file that is named after its class applies, whatever that name is', async () => {
    const { type, problems } = await read({ [`${RESOURCES}/app/OracleJob.orm.xml`]: mapping('job') });
    expect([type('A').table.name, problems]).toEqual(['job', []]);
  });

  test('a unit that excludes unlisted classes has no unlisted converter', async () => {
    const converter = java('@Converter(autoApply = true) class C implements AttributeConverter<Boolean, String> {}');
    const { plain, problems } = await read({ ...persistence(only('A')), [`${SOURCES}/C.java`]: converter });
    expect([plain.converters, problems]).toEqual([[], ['entity-unlisted B', 'entity-unlisted C']]);
  });

  test('a unit has META-INF/orm.xml and the files that it lists', async () => {
    const { type, problems } = await read({
      ...persistence(
        unit(
          '<mapping-file>maps/b.xml</mapping-file><mapping-file>gone.xml</mapping-file><class>lib.Gone</class><jar-file>lib.jar</jar-file>',
        ),
      ),
      [`${RESOURCES}/META-INF/orm.xml`]: mapping('first'),
      [`${RESOURCES}/maps/b.xml`]: mapping('second', 'B'),
      [`${RESOURCES}/maps/unlisted.xml`]: mapping('third', 'B'),
    });
    expect([type('A').table.name, type('B').table.name]).toEqual(['first', 'second']);
    expect(problems.sort()).toEqual([
      'mapping-file-unused',
      'unit-entry-missing',
      'unit-entry-missing',
      'unit-jar-not-read',
    ]);
  });

  test.each(['postgresql', 'mysql'] as const)(
    'of one mapping file for each database, that for %s applies',
    async (dialect) => {
      const databases = ['h2', 'mysql', 'postgresql'];
      const files = Object.fromEntries(databases.map((name) => [`${RESOURCES}/orm-${name}.xml`, mapping(name)]));
      const byUnit = persistence(
        ...databases.map((name) => unit(`<mapping-file>orm-${name}.xml</mapping-file>`, name)),
      );
      const byProfile = Object.assign(
        {},
        ...databases.map((name) => properties(`spring.jpa.mapping-resources=orm-${name}.xml`, `-${name}`)),
      );
      for (const config of [{}, byUnit, byProfile]) {
        const { type, problems } = await read({ ...files, ...config }, { dialect });
        expect(type('A').table.name).toBe(dialect);
        expect(problems.filter((code) => code !== 'unit-ambiguous')).toEqual(Array(2).fill('mapping-file-unused'));
      }
    },
  );
});
