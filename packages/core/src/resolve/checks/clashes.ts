import { type Attribute, type Entity, leavesOf, type TableId, type Writability } from '../../model/index.ts';
import type { Context } from '../context.ts';

/** Reports what only shows once the columns are known. Parents come before their children in `entities`. */
export function checkClashes(entities: readonly Entity[], { report }: Context): void {
  const writers = new Map<string, ReadonlyMap<string, string>>();
  const roots = new Map<string, Entity>();
  const values = new Map<string, string>();
  for (const entity of entities) {
    const root = roots.get(entity.superclass ?? '') ?? entity;
    const written = new Map(writers.get(entity.superclass ?? ''));
    roots.set(entity.name, root);
    writers.set(entity.name, written);
    const home = root.inheritance?.strategy === 'tablePerClass' ? '' : (entity.table ?? '');
    for (const { path, attribute } of leavesOf(entity.attributes)) {
      for (const [table = home, column] of writtenColumns(attribute)) {
        const other = written.get(`${table}\0${column}`);
        if (other === undefined) written.set(`${table}\0${column}`, path);
        else
          report(
            'duplicate-column',
            { subject: `${entity.name}.${path}`, location: attribute.location },
            { column, other, embedded: path.includes('.') },
          );
      }
    }
    const value = entity.discriminatorValue;
    if (value === undefined) continue;
    const other = values.get(`${root.name}\0${value}`);
    if (other === undefined) values.set(`${root.name}\0${value}`, entity.name);
    else report('duplicate-discriminator-value', { subject: entity.name, location: entity.location }, { value, other });
  }
}

const isWritten = ({ insertable, updatable }: Writability): boolean => insertable !== false || updatable !== false;

function writtenColumns(attribute: Attribute): [TableId | undefined, string][] {
  if (attribute.kind === 'basic') return isWritten(attribute) ? [[attribute.table, attribute.column]] : [];
  if (attribute.kind !== 'manyToOne' && attribute.kind !== 'oneToOne') return [];
  const { link, mapsId } = attribute;
  if (link.kind !== 'foreignKey' || mapsId !== undefined) return [];
  return link.columns.filter(isWritten).map(({ name }) => [link.table, name]);
}
