import { describe, expect, test } from 'vitest';
import { diffModels, formatDifference } from '../src/diff/index.ts';
import { checkModel, modelJsonSchema, modelSchemas } from '../src/json/index.ts';
import { at, changed, fullModel, pathsOf } from './support/full-model.ts';

const differences = (change) => diffModels(fullModel, changed(change)).map(formatDifference);
const attribute = (model, name) => model.entities[0].attributes.find((each) => each.name === name);

/** What the model's own documentation says carries no meaning. */
const MEANINGLESS = [
  'doc',
  'location',
  'origin',
  'className',
  'mappedSuperclass',
  'mappedSuperclasses',
  'access',
  'idClass',
  'attributeType',
  'java',
];
/** The details of tables, columns and keys, which only a migration tool compares. */
const DETAILS = [
  /^unmapped\b/,
  // A translated callback is known by its steps.
  /\.callbacks\.0\.name$/,
  /^tables\.\d+\.(view|partitioned|primaryKeyName|primaryKeyIncludes|checks|outerForeignKeys|specialIndexes|comment)\b/,
  /^tables\.\d+\.columns\.\d+\.(identity|storedDefault|computed|onUpdate|domain|charset|collation|comment)\b/,
  /^tables\.\d+\.\w+\.\d+\.(providerName|index|includes(\.\d+)?|deferrable)$/,
];
const isMeaningless = (path) =>
  path.some((key) => MEANINGLESS.includes(key)) || DETAILS.some((detail) => detail.test(path.join('.')));

describe('no property escapes', () => {
  const paths = pathsOf(fullModel);

  test('the sample is valid and has every property of the schema', () => {
    const schema = modelJsonSchema();
    const names = (list) => new Set(list.map((path) => path.at(-1)));
    const inSchema = names(pathsOf(schema).filter((path) => path.at(-2) === 'properties'));
    expect([...inSchema].filter((name) => !names(paths).has(name))).toEqual(['$schema', 'formatVersion']);
    expect(checkModel(fullModel)).toEqual([]);
  });

  test('changing any one value is a difference, unless it carries no meaning', () => {
    // The diff takes a valid model, so a name that leads somewhere has to go on doing so.
    const replacements = { Order: 'Rush', parent: 'related', id: 'region', postgresql: 'mysql' };
    const wrong = paths.filter((path) => {
      const value = at(fullModel, path);
      const [key] = path.slice(-1);
      if (
        typeof value === 'object' ||
        key === 'superclass' ||
        (key === 'name' && path.length === 3 && path[0] === 'entities')
      )
        return false;
      const other =
        typeof value === 'string'
          ? (replacements[value] ?? `${value}2`)
          : typeof value === 'number'
            ? value + 1
            : !value;
      const model = changed((copy) => (at(copy, path.slice(0, -1))[key] = key === 'kind' ? otherKind(value) : other));
      return key === 'kind' && otherKind(value) === value
        ? false
        : diffModels(fullModel, model).length > 0 === isMeaningless(path);
    });
    expect(wrong.map((path) => path.join('.'))).toEqual([]);
  });

  test('so is leaving out any optional property, or any item of a list', () => {
    const wrong = paths.filter((path) => {
      const model = changed((copy) => {
        const holder = at(copy, path.slice(0, -1));
        if (Array.isArray(holder)) holder.splice(Number(path.at(-1)), 1);
        else delete holder[path.at(-1)];
      });
      // Not every format holds a converter's logic.
      const isOptional = isMeaningless(path) || path.at(-1) === 'logic';
      return isWellFormed(model) && diffModels(fullModel, model).length > 0 === isOptional;
    });
    expect(wrong.map((path) => path.join('.'))).toEqual([]);
  });

  test('so is a property that the diff has never heard of, wherever it stands', () => {
    const objects = [[], ...paths].filter((path) => at(fullModel, path).constructor === Object && !isMeaningless(path));
    const missed = objects.filter((path) => differences((copy) => (at(copy, path).novel = 1)).length === 0);
    expect(missed.map((path) => path.join('.'))).toEqual([]);
  });
});

/** One with the same properties, where there is one. */
function otherKind(kind) {
  const twins = { manyToOne: 'oneToOne', oneToMany: 'manyToMany', manyToMany: 'oneToMany', list: 'set' };
  return twins[kind] ?? (['long', 'int', 'uuid', 'instant', 'string'].includes(kind) ? 'json' : kind);
}

function isWellFormed(model) {
  return modelSchemas().document.safeParse({ formatVersion: 1, ...model }).success && checkModel(model).length === 0;
}

test('order counts only where it is stored or seen', () => {
  const lists = pathsOf(fullModel).filter(
    (path) => Array.isArray(at(fullModel, path)) && at(fullModel, path).length > 1,
  );
  const ordered = lists.filter((path) => differences((copy) => at(copy, path).reverse()).length > 0);
  expect(ordered.map((path) => path.filter((key) => Number.isNaN(Number(key))).join('.'))).toEqual([
    'entities.callbacks.steps.steps.to.concat',
    'entities.attributes.type.texts',
    'entities.attributes.collection.orderBy',
    'enums.constants',
    'tables.columns.type.values',
    'tables.indexes.columns',
    // Reversing one of these two alone makes other pairs.
    'tables.foreignKeys.columns',
    'tables.foreignKeys.referencedColumns',
  ]);
  const both = ({ tables: [{ foreignKeys }] }) => [
    foreignKeys[0].columns.reverse(),
    foreignKeys[0].referencedColumns.reverse(),
  ];
  expect(differences(both)).toEqual([]);
});

test('a difference names its attribute, both values and its effect', () => {
  expect(
    differences((model) => {
      attribute(model, 'children').cascade = ['remove'];
      attribute(model, 'history').type.element.storage = 'string';
      model.tables[0].columns[1].type.length = 20;
      model.tables[0].columns.find(({ name }) => name === 'to_city').nullable = false;
      model.tables[0].foreignKeys[0].onDelete = undefined;
      model.tables[3].primaryKey = ['a_id'];
      model.tables[5].columns.push({ name: 'spare', type: { name: 'text' }, nullable: true });
      model.entities[0].attributes = model.entities[0].attributes.filter(({ name }) => name !== 'double');
    }),
  ).toEqual([
    'Order.children: cascade: merge, persist -> remove (behaviour)',
    'Order.code: column app.orders.code.type: varchar(9) -> varchar(20) (database)',
    'Order.double: attribute: formula int -> (none) (behaviour)',
    'Order.history: type: enum Status by ordinal[] -> enum Status by string[] (database)',
    'Order.parts: foreign key app.orders(whole_id, whole_region).onDelete: cascade -> (none) (database)',
    'Order.related: primaryKey: (none) -> a_id (database)',
    'Order.to.city: column app.orders.to_city.nullable: true -> false (database)',
    'table blocks: column blocks.spare: (none) -> text (database)',
  ]);
});

test('a difference says where each model declares its subject', () => {
  const [{ locations }] = diffModels(
    fullModel,
    changed((model) =>
      Object.assign(attribute(model, 'id'), { fetch: 'lazy', location: { file: 'b.ts', line: 9, column: 1 } }),
    ),
  );
  expect([locations.a.line, locations.b.file]).toEqual([3, 'b.ts']);
});
