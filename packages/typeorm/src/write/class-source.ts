import {
  docComment,
  type Field,
  type GeneratedFile,
  type LayoutClass,
  nonEmpty,
  type ScalarField,
  sqlDialect,
  type TableClass,
  tableId,
  type UniqueKey,
} from '@jpa-bridge/core/internal';
import { typeOptions } from '../column-type.ts';
import { DATABASES } from '../databases.ts';
import { typeOrmDiagnostics } from '../diagnostics.ts';
import { embeddedProperty, formulaProperty, isStatable, scalarProperty, type Scope } from './scalars.ts';
import type { Writing } from './writing.ts';
import { impliedUniques, inverseProperty, pivotProperty, referenceProperty } from './relations.ts';
import { SourceFile } from './source-file.ts';
import { DEFERRALS, schemaLimit, unsynchronized } from './table-schema.ts';

export function classFile(writing: Writing, owner: LayoutClass): GeneratedFile {
  const file = new SourceFile(owner.name);
  const scope = { writing, file, owner };
  const hidden = owner.kind === 'table' ? hiddenDiscriminator(writing, owner) : undefined;
  const properties = printingOrder(inKeyOrder(writing, owner).filter((field) => field !== hidden)).map(
    (field) => docComment(field.doc) + property(scope, field),
  );
  const decorators = owner.kind === 'table' ? entityDecorators(scope, owner) : file.facts(owner.traits);
  const parent =
    owner.kind === 'embeddable' || owner.extends === undefined ? '' : ` extends ${file.value(owner.extends)}`;
  const head = `export ${owner.kind === 'base' ? 'abstract ' : ''}class ${owner.name}${parent}`;
  return file.finish(
    `${docComment(owner.doc)}${decorators}${head} {\n${properties.join('\n\n')}\n${writing.typeFacts.declaration(owner)}}\n`,
  );
}

function property(scope: Scope, field: Field): string {
  switch (field.kind) {
    case 'scalar':
      return scalarProperty(scope, field);
    case 'formula':
      return formulaProperty(scope, field);
    case 'embedded':
      return embeddedProperty(scope, field);
    case 'reference':
      return referenceProperty(scope, field);
    case 'pivot':
      return pivotProperty(scope, field);
    case 'inverse':
      return inverseProperty(scope, field);
  }
}

/** TypeORM orders a primary key, and each foreign key to it, as the properties are ordered. */
function inKeyOrder({ model }: Writing, owner: LayoutClass): readonly Field[] {
  if (owner.kind !== 'table') return owner.fields;
  const { primaryKey } = model.table(tableId(owner.table));
  const isKey = (field: Field): field is ScalarField => field.kind === 'scalar' && field.primary;
  const key = owner.fields
    .filter(isKey)
    .sort((a, b) => primaryKey.indexOf(a.column.name) - primaryKey.indexOf(b.column.name));
  return owner.fields.map((field) => (isKey(field) ? (key.shift() ?? field) : field));
}

/** Of two references on one column TypeORM inserts through the first, so those that do not insert come last. */
function printingOrder(fields: readonly Field[]): Field[] {
  const isLast = (field: Field): number => Number(field.kind === 'reference' && field.traits.insertable === false);
  return fields.toSorted((a, b) => isLast(a) - isLast(b));
}

function discriminatorField({ index }: Writing, owner: TableClass): ScalarField | undefined {
  const column = index.lineage(owner).find((each): each is TableClass => each.kind === 'table')?.discriminator;
  return index
    .fields(owner)
    .find((field): field is ScalarField => field.kind === 'scalar' && field.column.name === column);
}

/** A discriminator that is no attribute needs no property. */
function hiddenDiscriminator(writing: Writing, owner: TableClass): ScalarField | undefined {
  const field = discriminatorField(writing, owner);
  if (field === undefined || field.primary || Object.values(field.traits).some((trait) => trait !== undefined))
    return undefined;
  const { name, type } = field.column;
  const isNameFree = writing.index
    .classesOn(owner.table)
    .every((other) => writing.index.fields(other).every((each) => each === field || each.name !== name));
  return isNameFree && field.column.default === undefined && isStatable(type, writing) ? field : undefined;
}

function entityDecorators(scope: Scope, owner: TableClass): string {
  const { writing, file } = scope;
  const isChild = writing.index.parent(owner) !== undefined;
  const isCompared = !isChild && schemaLimit(writing, owner) === undefined;
  const facts = {
    ...owner.traits,
    discriminatorValue: isChild ? undefined : owner.traits.discriminatorValue,
    indexes: nonEmpty([...(owner.traits.indexes ?? []), ...owner.indexes.filter((each) => each.descending)]),
    unsynchronized: isCompared ? unsynchronized(writing, owner) : undefined,
  };
  return [
    isChild ? childDecorator(scope, owner) : rootDecorators(scope, owner),
    ...keyDecorators(scope, owner),
    ...(isCompared ? detailDecorators(scope, owner) : []),
    file.facts(facts, true),
  ].join('');
}

function keyDecorators({ writing, file }: Scope, owner: TableClass): string[] {
  const decorator = (kind: 'Unique' | 'Index', { name, columns }: UniqueKey, options: object = {}): string =>
    file.decorator(
      kind,
      ...(name === undefined ? [] : [name]),
      columns.map((column) => propertyPath(writing, owner, column)),
      options,
    );
  const implied = impliedUniques(writing, owner);
  return [
    ...owner.uniques
      .filter((key) => !implied.includes(key))
      .map((key) =>
        key.index
          ? decorator('Index', key, { unique: true })
          : decorator('Unique', key, { deferrable: key.deferrable && DEFERRALS[key.deferrable] }),
      ),
    ...owner.indexes.filter((each) => !each.descending).map((index) => decorator('Index', index)),
  ];
}

function detailDecorators({ writing, file }: Scope, root: TableClass): string[] {
  const { checks = [], specialIndexes = [] } = writing.model.table(tableId(root.table));
  const compared = DATABASES[writing.dialect].comparesChecks ? checks : [];
  return [
    ...specialIndexes
      .filter(({ constraint }) => !constraint)
      .map(({ name }) => file.decorator('Index', name, { synchronize: false })),
    ...compared.map(({ name, sql }) => file.decorator('Check', name, sql)),
  ];
}

function childDecorator({ writing, file }: Scope, owner: TableClass): string {
  const value = owner.traits.discriminatorValue;
  const isNumber =
    /int/.test(discriminatorField(writing, owner)?.column.type.name ?? '') && String(Number(value)) === value;
  return file.decorator('ChildEntity', isNumber ? Number(value) : value);
}

function rootDecorators({ writing, file }: Scope, owner: TableClass): string {
  const reason = schemaLimit(writing, owner);
  if (reason !== undefined) {
    const place = { subject: owner.traits.entity ?? owner.name, location: owner.location };
    writing.diagnostics.push(
      typeOrmDiagnostics.create('typeorm-not-synchronized', place, { table: tableId(owner.table), reason }),
    );
  }
  const entity = file.decorator('Entity', owner.table.name, {
    [sqlDialect(writing.dialect).names.qualifier]: owner.table.schema,
    comment: writing.model.table(tableId(owner.table)).comment,
    synchronize: reason === undefined ? undefined : false,
  });
  const field = discriminatorField(writing, owner);
  if (field === undefined) return entity;
  const { name, type, nullable, charset, collation, comment } = field.column;
  const column = hiddenDiscriminator(writing, owner)
    ? { name, ...typeOptions(type, writing.dialect), nullable: nullable || undefined, charset, collation, comment }
    : { name: field.name };
  return entity + file.decorator('TableInheritance', { column });
}

/** How `@Index` and `@Unique` name a column. */
function propertyPath(writing: Writing, owner: LayoutClass, column: string): string | undefined {
  const { index } = writing;
  if (owner.kind === 'table' && hiddenDiscriminator(writing, owner)?.column.name === column) return column;
  const holders = printingOrder(index.fields(owner)).filter((field) =>
    index.columns(field).some(({ name }) => name === column),
  );
  const field = holders.find(({ kind }) => kind !== 'reference') ?? holders[0];
  if (field?.kind === 'embedded') return `${field.name}.${propertyPath(writing, index.class(field.target), column)}`;
  if (field?.kind !== 'reference' || field.columns.length === 1) return field?.name;
  const referenced = field.columns.find((key) => key.column.name === column)?.references ?? '';
  const inner = propertyPath(writing, index.class(field.target), referenced);
  return inner === field.name ? inner : `${field.name}.${inner}`;
}
