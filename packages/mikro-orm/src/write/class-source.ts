import {
  code,
  compact,
  docComment,
  type Field,
  flag,
  type LayoutClass,
  printValue,
  propertyKey,
  sqlDialect,
  type TableClass,
  unstated,
} from '@jpa-bridge/core/internal';
import { mikroOrmDiagnostics } from '../diagnostics.ts';
import type { EntityFacts } from '../facts.ts';
import { filterOptions } from './filters.ts';
import { type Keys, keysOf, NO_KEYS } from './keys.ts';
import { embeddedProperty, inverseProperty, pivotProperty, referenceProperty } from './relations.ts';
import { formulaProperty, type Property, scalarProperty } from './scalars.ts';
import { isDiscriminator } from './shared-columns.ts';
import { type ClassWriting, CORE, Imports, placeOf, type Writing } from './writing.ts';

export interface ClassSource {
  readonly owner: LayoutClass;
  readonly imports: Imports;
  readonly body: string;
}

const JPA = './support/jpa.js';

/** MikroORM looks columns up in plain objects, where it finds these names on every row. */
const UNSAFE_COLUMN = new RegExp(`[.?]|^(${Object.getOwnPropertyNames(Object.prototype).join('|')})$`);

export function classSource(writing: Writing, owner: LayoutClass, referenced: readonly string[]): ClassSource {
  const imports = new Imports();
  const context = { writing, owner, imports };
  const keys = owner.kind === 'table' ? keysOf(writing, owner, referenced) : NO_KEYS;
  const properties = owner.fields.map((field) => propertySource(context, field, keys));
  const parent = owner.kind === 'embeddable' ? undefined : owner.extends;
  const table = owner.kind === 'table' ? tableOptions(context, owner) : undefined;
  const options = {
    name: owner.name,
    extends: parent === undefined ? undefined : code(imports.addClass(parent)),
    abstract: flag(owner.kind === 'base'),
    embeddable: flag(owner.kind === 'embeddable'),
    ...table,
    properties: code(`{\n${properties.join('')}}`),
    ...keys.options,
    ...(owner.kind === 'table' && filterOptions(context, owner)),
  };
  const stated = { abstract: table?.abstract, discriminatorValue: table?.discriminatorValue };
  const facts: EntityFacts = compact({
    ...unstated(owner.traits, stated),
    ...keys.facts,
    defaultSchema: flag(owner.kind === 'table' && owner.table.schema !== table?.schema),
  });
  const hasFacts = Object.keys(facts).length > 0;
  const schema = schemaName(context);
  if (properties.length > 0) imports.add(CORE, 'p');
  const body = [
    `const ${schema} = ${imports.add(CORE, 'defineEntity')}({\n${printValue(options).slice(1)});\n`,
    `${docComment(owner.doc)}export class ${owner.name} extends ${schema}.class {${writing.typeFacts.declaration(owner)}}`,
    `${schema}.setClass(${owner.name});`,
    hasFacts || table ? `${imports.add(JPA, 'jpaEntity')}(${schema}${hasFacts ? `, ${printValue(facts)}` : ''});` : '',
  ];
  return { owner, imports, body: body.join('\n') };
}

function schemaName({ writing, owner }: ClassWriting): string {
  let name = `${owner.name}Schema`;
  while (writing.names.has(name)) name += '_';
  return name;
}

interface TableOptions {
  readonly tableName?: string;
  readonly schema?: string;
  readonly comment?: string;
  readonly abstract?: true;
  readonly discriminator?: string;
  readonly discriminatorValue?: string;
}

function tableOptions(context: ClassWriting, owner: TableClass): TableOptions {
  const { index } = context.writing;
  const isSubclass = index.parent(owner) !== undefined;
  const discriminator = index.fields(owner).find((field) => isDiscriminator(index, owner, field))?.name;
  const { abstract, discriminatorValue } = isSubclass || discriminator !== undefined ? owner.traits : NO_TRAITS;
  checkText(context, undefined, owner.table.name, /[.?]/);

  const { name, schema = defaultSchema(context) } = owner.table;
  const own = isSubclass ? {} : { tableName: name, comment: context.writing.table(owner.table).comment };
  return compact({ ...own, schema, abstract, discriminator, discriminatorValue });
}

function defaultSchema(context: ClassWriting): string | undefined {
  const { hasSchemas, dialect, diagnostics } = context.writing;
  if (!hasSchemas) return undefined;
  const { names } = sqlDialect(dialect);
  if (names.defaultSchema === undefined)
    diagnostics.push(mikroOrmDiagnostics.create('mikro-orm-mixed-databases', placeOf(context)));
  // MikroORM leaves this name out of its statements, so the search path still decides.
  return names.defaultSchema;
}

const NO_TRAITS: TableClass['traits'] = {};

function checkText(context: ClassWriting, field: Field | undefined, text: string, unsafe: RegExp): void {
  const character = unsafe.exec(text)?.[0];
  if (character === undefined) return;
  const place = placeOf(context, field);
  context.writing.diagnostics.push(mikroOrmDiagnostics.create('mikro-orm-unsafe-name', place, { text, character }));
}

function propertySource(context: ClassWriting, field: Field, keys: Keys): string {
  const unique = keys.uniqueFields.get(field);
  const { chain, facts } = propertyOf(context, field, unique !== undefined);
  const isImplied = field.kind === 'reference' && field.oneToOne;
  if (unique?.name === undefined) chain.callIf(unique && !isImplied, 'unique');
  else chain.call('unique', unique.name);
  if (field.kind !== 'embedded') {
    for (const { name } of context.writing.index.columns(field)) checkText(context, field, name, UNSAFE_COLUMN);
  }
  const builder = facts ? `${context.imports.add(JPA, 'jpa')}(${String(chain)}, ${printValue(facts)})` : String(chain);
  // A function defers the use of another class until all files have run.
  return `${docComment(field.doc)}${propertyKey(field.name)}: ${'target' in field ? '() => ' : ''}${builder},\n`;
}

function propertyOf(context: ClassWriting, field: Field, isUnique: boolean): Property {
  switch (field.kind) {
    case 'scalar':
      return scalarProperty(context, field);
    case 'formula':
      return formulaProperty(context, field);
    case 'embedded':
      return embeddedProperty(context, field);
    case 'reference':
      return referenceProperty(context, field, isUnique);
    case 'pivot':
      return pivotProperty(context, field);
    case 'inverse':
      return inverseProperty(context, field);
  }
}
