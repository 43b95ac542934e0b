import { compact, type Provider, type UnitDefaults } from '@jpa-bridge/core/internal';
import { unlessEmpty } from '../java/mapping/declaration-context.ts';
import { dependenciesLike } from './dependencies.ts';
import { ownFactory, springBoot } from './detect-naming.ts';
import { springBootVersion } from './detect-provider.ts';
import type { Evidence } from './evidence.ts';
import { detectGroups, validationMode } from './validation-groups.ts';

const PROVIDER_PROPERTY = /^(?:hibernate|eclipselink|openjpa)\./;
const CONNECTION_PROPERTY = /password|secret|user|url|connection|hikari|c3p0/i;
const VALIDATOR =
  /validator|:spring-boot-starter-validation$|:bval-|:(?:jakarta\.jakartaee|javaee)-(?:web-)?api$|:dropwizard-|:micronaut-validation$/;

/** What the configuration adds to the mapping. A mapping file's own defaults outrank it. */
export function detectDefaults(evidence: Evidence, provider: Provider): UnitDefaults {
  const stated = [...evidence.properties].filter(
    ([key]) => PROVIDER_PROPERTY.test(key) && !CONNECTION_PROPERTY.test(key),
  );
  const properties = {
    ...frameworkProperties(evidence),
    ...Object.fromEntries(stated.map(([key, { value }]) => [key, value])),
  };
  const hibernate = (name: string): string | undefined =>
    provider.startsWith('hibernate') ? properties[`hibernate.${name}`] : undefined;
  return compact({
    schema: provider === 'openjpa' ? properties['openjpa.jdbc.Schema'] : hibernate('default_schema'),
    catalog: hibernate('default_catalog'),
    delimitedIdentifiers: hibernate('globally_quoted_identifiers') === 'true' || undefined,
    beanValidation: lacksValidation(evidence) ? false : undefined,
    validationGroups: detectGroups(evidence),
    properties: unlessEmpty(properties),
  });
}

/** Where a framework departs from Hibernate's defaults. */
export function frameworkProperties(evidence: Evidence): Record<string, string> {
  if (dependenciesLike(evidence, /:quarkus-hibernate-(?:orm|reactive)/).length > 0) {
    const isOld = /import\s+javax\.persistence\./.test(evidence.sample?.value ?? '');
    return isOld ? {} : { 'hibernate.id.optimizer.pooled.preferred': 'pooled-lo' };
  }
  if (springBoot(evidence) === undefined || ownFactory(evidence)) return {};
  const isBoot1 = (springBootVersion(evidence)?.version ?? 2) < 2;
  return {
    'hibernate.implicit_naming_strategy': 'org.springframework.boot.orm.jpa.hibernate.SpringImplicitNamingStrategy',
    ...(isBoot1 ? { 'hibernate.id.new_generator_mappings': 'false' } : {}),
  };
}

/** A validator often comes along with another library, so only its API alone shows that there is none. */
function lacksValidation(evidence: Evidence): boolean {
  const mode = validationMode(evidence);
  if (mode !== 'AUTO') return mode === 'NONE';
  const bundled = (springBootVersion(evidence)?.version ?? Infinity) < 2.03;
  return (
    !bundled &&
    dependenciesLike(evidence, /validation-api$/).length > 0 &&
    dependenciesLike(evidence, VALIDATOR).length === 0
  );
}
