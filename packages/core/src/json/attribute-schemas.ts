import type { SourceLocation } from '../diagnostics/index.ts';
import type * as M from '../model/index.ts';
import { CASCADE_TYPES } from '../model/index.ts';
import { rowRuleShapes } from './row-rule-schemas.ts';
import { valueSchemas } from './value-schemas.ts';
import { exact, loadZod, once, oneKindOf, type Schema, type Shape } from './zod.ts';

export const elementShape = once((): Shape<M.Element> => {
  const z = loadZod();
  const location = exact<SourceLocation>({
    file: z.string(),
    line: z.int(),
    column: z.int(),
    length: z.int().optional(),
  });
  return {
    name: z.string().min(1, { abort: true }),
    doc: z.string().optional(),
    location: location.meta({ id: 'Location' }).optional(),
  };
});

export const attributeSchemas = once(() => {
  const z = loadZod();
  const { valueType, generation, literal } = valueSchemas();
  const { collectionRules, changeRules } = rowRuleShapes();
  const name = z.string().min(1, { abort: true });
  const flag = z.literal(true).optional();
  const fetch = z.enum(['eager', 'lazy']);
  const access = z.enum(['field', 'property']);
  const cascade = z.array(z.enum(CASCADE_TYPES));
  const writability = { insertable: z.literal(false).optional(), updatable: z.literal(false).optional() };
  const origin = exact<M.AttributeOrigin>({
    declaredIn: name.optional(),
    access: access.optional(),
    javaType: name.optional(),
    strategy: z.enum(['auto', 'identity', 'sequence', 'table', 'uuid']).optional(),
    generator: z.string().optional(),
    storage: z.enum(['custom', 'unknown']).optional(),
  });
  const base = { ...elementShape(), origin: origin.meta({ id: 'Origin' }).optional() };

  const pair = { name, references: name };
  const joinColumns = z.array(exact<M.JoinColumn>(pair)).min(1).meta({ id: 'JoinColumns' });
  const foreignKey = exact<M.ForeignKeyLink>({
    kind: z.literal('foreignKey'),
    table: name.optional(),
    columns: z.array(exact<M.JoinColumn & M.Writability>({ ...pair, ...writability })).min(1),
  });
  const targetForeignKey = exact<M.TargetForeignKeyLink>({
    kind: z.literal('targetForeignKey'),
    columns: joinColumns,
    ...writability,
  });
  const joinTable = exact<M.JoinTableLink>({
    kind: z.literal('joinTable'),
    table: name,
    ownerColumns: joinColumns,
    targetColumns: joinColumns,
  });
  const mappedBy = exact<M.MappedByLink>({ kind: z.literal('mappedBy'), attribute: name });

  const basic = {
    kind: z.literal('basic'),
    type: valueType,
    column: name,
    converter: name.optional(),
    origin: base.origin,
  };
  const embedded = { kind: z.literal('embedded'), embeddable: name, attributes: z.array(z.lazy(() => attribute)) };
  const values = [exact<M.BasicValue>(basic), exact<M.EmbeddedValue>(embedded)] as const;
  const orderItem = exact<M.OrderItem>({ attribute: z.string(), direction: z.enum(['asc', 'desc']) });
  const mapKey = oneKindOf<M.MapKey>(
    exact<Extract<M.MapKey, { kind: 'attribute' }>>({ kind: z.literal('attribute'), attribute: z.string() }),
    exact<Extract<M.MapKey, { kind: 'entity' }>>({ kind: z.literal('entity'), target: name, columns: joinColumns }),
    ...values,
  );
  const collection = exact<M.Collection>({
    kind: z.enum(['set', 'list', 'map']),
    orderBy: z.array(orderItem).min(1).optional(),
    orderColumn: name.optional(),
    key: mapKey.optional(),
    ...collectionRules,
  }).meta({ id: 'Collection' });
  const relation = { ...base, target: name, cascade, fetch, orphanRemoval: z.boolean(), ...changeRules };

  const attribute: Schema<M.Attribute> = oneKindOf<M.Attribute>(
    exact<M.BasicAttribute>({
      ...base,
      ...basic,
      ...writability,
      ...changeRules,
      table: name.optional(),
      id: flag,
      version: flag,
      fetch,
      optional: z.boolean(),
      generated: generation.optional(),
      initial: literal.optional(),
      storedInitial: literal.nullable().optional(),
      startsNull: flag,
    }),
    exact<M.FormulaAttribute>({ ...base, kind: z.literal('formula'), type: valueType, sql: z.string() }),
    exact<M.EmbeddedAttribute>({ ...base, ...embedded, id: flag, startsNull: flag, fresh: flag }),
    exact<M.ToOneAttribute>({
      ...relation,
      kind: z.enum(['manyToOne', 'oneToOne']),
      link: oneKindOf<M.ToOneAttribute['link']>(foreignKey, joinTable, mappedBy),
      optional: z.boolean(),
      id: flag,
      mapsId: name.optional(),
    }),
    exact<M.ToManyAttribute>({
      ...relation,
      kind: z.enum(['oneToMany', 'manyToMany']),
      link: oneKindOf<M.ToManyAttribute['link']>(targetForeignKey, joinTable, mappedBy),
      collection,
    }),
    exact<M.ElementCollectionAttribute>({
      ...base,
      kind: z.literal('elementCollection'),
      table: name,
      ownerColumns: joinColumns,
      element: oneKindOf<M.BasicValue | M.EmbeddedValue>(...values),
      fetch,
      collection,
      ...changeRules,
    }),
  ).meta({ id: 'Attribute' });
  return { attribute, access, cascade, joinColumns, orderItem, mapKey };
});
