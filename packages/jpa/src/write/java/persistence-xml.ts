import {
  type Declarations,
  type Dialect,
  type Provider,
  serverOf,
  type Settings,
  type UnitDefaults,
} from '@jpa-bridge/core/internal';
import { element, printDocument, textElement } from '../xml-tree.ts';

const NAMESPACE = 'https://jakarta.ee/xml/ns/persistence';

const PROVIDER_CLASSES: Record<Provider, string> = {
  hibernate: 'org.hibernate.jpa.HibernatePersistenceProvider',
  hibernate5: 'org.hibernate.jpa.HibernatePersistenceProvider',
  eclipselink: 'org.eclipse.persistence.jpa.PersistenceProvider',
  openjpa: 'org.apache.openjpa.persistence.PersistenceProviderImpl',
};

/** What each provider calls a server: Hibernate's dialect, EclipseLink's platform and OpenJPA's dictionary. */
const PLATFORMS: Readonly<Record<Dialect, Readonly<Record<Provider, string>>>> = {
  postgresql: {
    hibernate: 'PostgreSQLDialect',
    hibernate5: 'PostgreSQL10Dialect',
    eclipselink: 'PostgreSQL',
    openjpa: 'postgres',
  },
  mysql: { hibernate: 'MySQLDialect', hibernate5: 'MySQL8Dialect', eclipselink: 'MySQL', openjpa: 'mysql' },
  mariadb: {
    hibernate: 'MariaDBDialect',
    hibernate5: 'MariaDB103Dialect',
    eclipselink: 'org.eclipse.persistence.platform.database.MariaDBPlatform',
    openjpa: 'mariadb',
  },
};

const NAMING = 'org.hibernate.boot.model.naming';
const SPRING_IMPLICIT = {
  hibernate: 'org.springframework.boot.hibernate.SpringImplicitNamingStrategy',
  hibernate5: 'org.springframework.boot.orm.jpa.hibernate.SpringImplicitNamingStrategy',
} as const;

/** The unit that the classes need: what they leave implicit is right only under these settings. */
export function printPersistenceXml({ classes, converters, defaults }: Declarations, settings: Settings): string {
  const managed = [...classes.filter(({ kind }) => kind !== 'unmapped'), ...converters].map(({ name }) => name).sort();
  const properties = Object.entries({
    ...propertiesOf(settings, defaults),
    ...defaults.properties,
    ...zonesIn(settings),
  });
  const unit = element(
    'persistence-unit',
    { name: 'default' },
    textElement('provider', PROVIDER_CLASSES[settings.provider]),
    managed.map((name) => textElement('class', name)),
    textElement('validation-mode', defaults.beanValidation === false ? 'NONE' : undefined),
    element(
      'properties',
      {},
      properties.map(([name, value]) => element('property', { name, value })),
    ),
  );
  // The last version that every provider reads.
  const version = '3.0';
  const schemaLocation = `${NAMESPACE} ${NAMESPACE}/persistence_3_0.xsd`;
  const namespaces = { xmlns: NAMESPACE, 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance' };
  return printDocument(element('persistence', { ...namespaces, 'xsi:schemaLocation': schemaLocation, version }, unit));
}

/** Only Hibernate can be told the zone of its timestamps. The others take the JVM's, which a unit cannot set. */
function zonesIn({ provider, timeZone, jvmTimeZone }: Settings): Record<string, string> {
  const key = provider.startsWith('hibernate') ? 'hibernate.jdbc.time_zone' : 'jpa-bridge.time-zone';
  // java.util.TimeZone takes a bare offset for GMT.
  const javaId = (zone: string): string => zone.replace(/^[+-]/, 'GMT$&');
  return {
    ...(timeZone !== undefined && { [key]: javaId(timeZone) }),
    ...(jvmTimeZone !== undefined && { 'jpa-bridge.jvm-time-zone': javaId(jvmTimeZone) }),
  };
}

function propertiesOf({ provider, naming, dialect }: Settings, { mysqlServer }: UnitDefaults): Record<string, string> {
  const platform = PLATFORMS[serverOf(dialect, mysqlServer ?? dialect)][provider];
  if (provider === 'openjpa') return { 'openjpa.jdbc.DBDictionary': platform };
  if (provider === 'eclipselink') return { 'eclipselink.target-database': platform };
  const snakeCase =
    provider === 'hibernate5' ? 'CamelCaseToUnderscoresNamingStrategy' : 'PhysicalNamingStrategySnakeCaseImpl';
  return {
    // Nothing else in a unit tells the two versions of Hibernate apart.
    'jpa-bridge.provider': provider,
    'hibernate.dialect': `org.hibernate.dialect.${platform}`,
    'hibernate.physical_naming_strategy': `${NAMING}.${naming === 'spring' ? snakeCase : 'PhysicalNamingStrategyStandardImpl'}`,
    ...(naming === 'spring' && { 'hibernate.implicit_naming_strategy': SPRING_IMPLICIT[provider] }),
  };
}
