import {
  type Attribute,
  type Entity,
  leavesOf,
  type Model,
  sqlDialect,
  type UnitDefaults,
} from '@jpa-bridge/core/internal';
import { validationDefaultsOf } from './constraints.ts';
import { isLow } from './generation.ts';

/** The settings of the whole unit that the model needs, because no annotation can say the same. */
export function unitDefaultsOf(model: Model): UnitDefaults {
  const { settings, sequences, tables } = model;
  const validation = validationDefaultsOf(model);
  const properties = {
    ...(settings.provider.startsWith('hibernate') && hibernateProperties(model)),
    ...validation.properties,
  };
  const mariadb =
    sequences.length > 0 || tables.some((table) => table.columns.some(({ type }) => type.name === 'uuid'));
  return {
    ...validation,
    ...(Object.keys(properties).length > 0 && { properties }),
    ...(sqlDialect(settings.dialect).servers.length > 1 && { mysqlServer: mariadb ? 'mariadb' : 'mysql' }),
  };
}

function hibernateProperties({ entities }: Model): Record<string, string> {
  const counters = entities
    .flatMap((entity) => leavesOf(entity.attributes))
    .flatMap(({ attribute }) =>
      attribute.kind === 'basic' && attribute.generated && 'drawn' in attribute.generated ? attribute.generated : [],
    );
  const pooled = counters.filter((counter) => counter.allocationSize > 1);
  const storesNext = counters.some(
    (counter) => counter.kind === 'table' && counter.key && !counter.drawn.startsWith('before'),
  );
  return {
    ...(pooled.length > 0 && pooled.every(isLow) && { 'hibernate.id.optimizer.pooled.preferred': 'pooled-lo' }),
    ...(storesNext && { 'hibernate.id.generator.stored_last_used': 'false' }),
    ...(entities.some(embedsCollectionTwice) && { 'hibernate.implicit_naming_strategy': 'component-path' }),
  };
}

/** JPA has no override for a collection table, so only names that spell the path can keep the two apart. */
function embedsCollectionTwice({ attributes }: Entity): boolean {
  const holders = (list: readonly Attribute[]): string[] =>
    list.flatMap((attribute) => {
      if (attribute.kind !== 'embedded') return [];
      const holds = attribute.attributes.some(({ kind }) => kind === 'elementCollection');
      return [...(holds ? [attribute.embeddable] : []), ...holders(attribute.attributes)];
    });
  const names = holders(attributes);
  return new Set(names).size < names.length;
}
