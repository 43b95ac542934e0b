import { rowTables } from '../../diff/index.ts';
import { leavesOf, type Literal, type ModelIndex, softDeleteValues, type Table, tableId } from '../../model/index.ts';
import { flag } from '../data.ts';
import { isNeededByOrm, referenceColumns } from '../implied.ts';
import type { Field } from '../layout.ts';
import { camelCase, pascalCase } from '../names.ts';
import { columnValues } from './column-types.ts';
import { addField, addTraits, type ClassDraft, fieldsOf, LAST, lineageOf, type Lowering, scalarOn } from './draft.ts';
import { tableKey } from './keys.ts';

/** Gives a class to each table that has none, such as a generator's or that of a relation kept as a fact. */
export function addTableClasses(lowering: Lowering): void {
  const pivots = lowering.classes.flatMap((draft) => fieldsOf(draft, 'pivot'));
  const covered = new Set(pivots.map(({ field }) => tableId(field.table)));
  for (const table of lowering.index.model.tables) {
    if (lowering.classesOn(table).length > 0 || covered.has(tableId(table))) continue;
    const name = lowering.className(pascalCase(table.name));
    lowering.addClass({ name, table, key: tableKey(lowering, table), traits: { role: 'table' } });
  }
}

/** Adds scalar fields until each class has its whole key and what the ORM demands, and each column has a field. */
export function completeColumns(lowering: Lowering): void {
  const valueOf = columnValues(lowering);
  const liveValues = softDeleteStarts(lowering.index);
  const addScalar = (owner: ClassDraft, name: string, position: number): void => {
    const { type, converter } = valueOf(owner, name);
    const column = lowering.column(owner, name);
    // The database refuses any value for these.
    const writes = column.computed || column.identity === 'always' ? false : undefined;
    const field = {
      kind: 'scalar',
      name: camelCase(name),
      column,
      type,
      primary: false,
      traits: {
        converter,
        initial: liveValues.get(`${tableId(owner.table)} ${name}`),
        insertable: writes,
        updatable: writes,
      },
    } as const;
    addField({ field, owner, position });
  };

  for (const draft of lowering.classes) {
    const references = fieldsOf(draft, 'reference');
    const besideReference = (name: string): number =>
      (references.find(({ field }) => columnsOf(lowering, field).includes(name))?.position ?? LAST) - 0.5;
    const wanted = [
      ...(draft.parent ? [] : unsuppliedKeyColumns(lowering, draft)),
      ...(lowering.features.keyScalars === 'always'
        ? references.flatMap(({ field }) => columnsOf(lowering, field))
        : []),
      ...(draft.discriminator === undefined ? [] : [draft.discriminator]),
    ];
    for (const name of wanted) if (!scalarOn(draft, name)) addScalar(draft, name, besideReference(name));
    if (!draft.parent) markKeyScalars(lowering, draft);
  }
  for (const table of lowering.index.model.tables) {
    const [first] = lowering.classesOn(table);
    if (first) for (const name of unmappedColumns(lowering, table)) addScalar(first, name, LAST - 1);
  }
  for (const draft of lowering.classes) describeColumns(lowering, draft);
}

/** What the indicator of a soft delete holds in a new row, by its table and column. */
function softDeleteStarts(index: ModelIndex): Map<string, Literal | undefined> {
  const flagged = index.model.entities.flatMap((entity) => [
    { table: entity.table, softDelete: index.root(entity).softDelete },
    ...leavesOf(entity.attributes).flatMap(({ attribute }) => {
      if (!('collection' in attribute) || attribute.collection.softDelete === undefined) return [];
      const table = attribute.kind === 'elementCollection' ? attribute.table : rowTables(index, attribute)[0];
      return { table, softDelete: attribute.collection.softDelete };
    }),
  ]);
  return new Map(
    flagged.flatMap(({ table, softDelete }) =>
      softDelete ? [[`${table} ${softDelete.column}`, softDeleteValues(softDelete)?.live]] : [],
    ),
  );
}

/** Lets references supply the key where the ORM wants that, and returns the key columns left to scalars. */
function unsuppliedKeyColumns(lowering: Lowering, draft: ClassDraft): string[] {
  const open = new Set(draft.key);
  if (lowering.features.keyScalars !== 'never') return [...open];
  for (const { field } of fieldsOf(draft, 'scalar')) if (field.primary) open.delete(field.column.name);
  for (const reference of fieldsOf(draft, 'reference')) {
    const { field, path } = reference;
    const columns = columnsOf(lowering, field);
    const isId = path === undefined ? !field.traits.invented : field.traits.id !== false && !field.traits.mapsId;
    if ((draft.entity && !isId) || !columns.every((name) => open.has(name))) continue;
    if (lowering.features.rejectsLoneCompositeKeys && columns.length > 1 && columns.length === draft.key.length)
      continue;
    reference.field = { ...field, primary: true };
    for (const name of columns) open.delete(name);
  }
  return [...open];
}

function markKeyScalars(lowering: Lowering, draft: ClassDraft): void {
  const supplied = draft.fields.flatMap(({ field }) =>
    'primary' in field && field.primary ? columnsOf(lowering, field) : [],
  );
  for (const name of draft.key.filter((column) => !supplied.includes(column))) {
    const scalar = scalarOn(draft, name);
    if (scalar?.field.kind !== 'scalar') continue;
    scalar.field = { ...scalar.field, primary: true };
    if (draft.entity && scalar.path !== undefined) addTraits(scalar, { id: false });
  }
}

function unmappedColumns(lowering: Lowering, table: Table): string[] {
  const fields = lowering.classesOn(table).flatMap((draft) => draft.fields);
  const mapped = new Set(fields.flatMap(({ field }) => columnsOf(lowering, field)));
  return table.columns.map(({ name }) => name).filter((name) => !mapped.has(name));
}

/** Notes which scalars are attributes, and which columns the ORM is wrongly told are never null. */
function describeColumns(lowering: Lowering, draft: ClassDraft): void {
  const structural = {
    referenceColumns: referenceColumns(draft.fields.map(({ field }) => field)),
    discriminator: lineageOf(draft)[0]?.discriminator,
  };
  const holdsAttributes = draft.traits.role !== 'joinTable' && draft.traits.role !== 'table';
  const nullableKeys = draft.table.columns.filter(({ name, nullable }) => nullable && draft.key.includes(name));
  for (const entry of draft.fields) {
    const { field, path } = entry;
    const nullable = columnsOf(lowering, field).filter((name) => nullableKeys.some((column) => column.name === name));
    if (nullable.length > 0) addTraits(entry, { nullable });
    if (field.kind !== 'scalar' || field.traits.role || !holdsAttributes) continue;
    const demanded = isNeededByOrm(field, structural, lowering.features);
    addTraits(entry, path === undefined ? { invented: flag(!demanded) } : { declared: flag(demanded) });
  }
}

export function columnsOf(lowering: Lowering, field: Field): string[] {
  if (field.kind === 'scalar') return [field.column.name];
  if (field.kind === 'reference') return field.columns.map(({ column }) => column.name);
  if (field.kind !== 'embedded') return [];
  const inner = lowering.embeddables.find(({ name }) => name === field.target)?.fields ?? [];
  return inner.flatMap((nested) => columnsOf(lowering, nested));
}
