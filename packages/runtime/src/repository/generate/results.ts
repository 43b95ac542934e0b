// Fits what a query selects to what its method returns.
import {
  type Attribute,
  isRelation,
  type MentionedProperty,
  type MentionedType,
  printValue,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import type { QueryType, ResultDescription } from '../../jpql/description.ts';
import type { ColumnKind } from '../columns.ts';
import { constructorOf, selectedTexts } from './declared-query.ts';
import type { Selection } from './derived.ts';
import { invalid, Untranslatable } from './diagnostics.ts';
import { elementOf, javaText, libraryName, OBJECT, simpleName, unwrapped, valueKindOf } from './java-types.ts';
import { arrayOf, objectOf, orNull, type ScriptTypes } from './script-types.ts';
import type { MethodSource } from './statement.ts';

/** One result of a method. */
export interface Row {
  readonly type: string;
  /** The calls that make it of what the query gives. */
  readonly calls?: string;
  /** Of a native query whose rows are entities. */
  readonly resultEntity?: string;
  /** Whether it is a value that may be null. */
  readonly nullable?: boolean;
  /** Whether the query always gives exactly one, which is never null. */
  readonly isCertain?: boolean;
}

/** Gives the paths that a method loads on the entity that it selects. */
type Fetched = (entity: string) => readonly string[];

type Projection = Exclude<MentionedType, { kind: 'enum' }>;

const DEEPEST_PROJECTION = 8;
const NEVER_NULL = /^(count|size|exists)\s*\(|^coalesce\s*\(.*,\s*(-?[\d.]+L?|'[^']*'|true|false)\s*\)/is;
const call = (name: string, ...values: readonly unknown[]): string => `.${name}(${values.map(printValue).join(', ')})`;

export class Results {
  /** What the results lack of their Java types. */
  readonly notCarried = new Set<string>();
  readonly #source: MethodSource;
  readonly #types: ScriptTypes;

  constructor(source: MethodSource, types: ScriptTypes) {
    this.#source = source;
    this.#types = types;
  }

  /** What a derived query selects for this type in place of the entity, if anything. */
  selection(element: TypeRef): Selection | undefined {
    const { project, entity } = this.#source;
    const projection = this.#projectionOf(element);
    if (projection === undefined || element.kind !== 'class') return undefined;
    const attributes = project.model.attributes(entity);
    const names = this.#propertiesOf(element, projection).map(({ name }) => name);
    const isBasic = (name: string): boolean => attributes.some((each) => each.name === name && 'type' in each);
    return names.length > 0 && names.every(isBasic) ? { className: element.name, attributes: names } : undefined;
  }

  ofJpql(element: TypeRef, text: string, results: readonly ResultDescription[], fetched: Fetched): Row {
    const texts = selectedTexts(text);
    const hasOuterJoin = /\b(left|right|full)\s+(outer\s+)?join\b/i.test(text);
    const isNullable = ({ type }: ResultDescription, at: number): boolean =>
      !NEVER_NULL.test(texts[at] ?? '') && (hasOuterJoin || !this.#isRequired(type, texts[at]));
    const fieldsOf = (
      types: ScriptTypes,
      items: readonly ResultDescription[],
      java: readonly (TypeRef | undefined)[],
    ) =>
      items.map((item, at): [string, string] => {
        const type = item.type.kind === 'unknown' ? types.java(java[at] ?? OBJECT) : types.query(item.type);
        return [item.name, java[at]?.kind !== 'primitive' && isNullable(item, at) ? orNull(type) : type];
      });
    const named = (className: string, items: readonly ResultDescription[]): string => {
      const projection = this.#source.project.mentioned(className) as Projection | undefined;
      const properties =
        projection?.kind === 'class' ? this.#constructed(className, items.length, items) : projection?.properties;
      const java = items.map(({ name }) => properties?.find((property) => property.name === name)?.type);
      return this.#shape(className, (types) => objectOf(fieldsOf(types, items, java)));
    };

    const [first = { name: '0', type: { kind: 'unknown' } }] = results;
    const projection = this.#projectionOf(element);
    const only = results.length === 1 ? first.type : undefined;
    if (only?.kind === 'object' && only.className && this.#source.project.mentioned(only.className))
      return { type: named(only.className, only.fields) };
    if (only?.kind === 'entity' && (projection?.kind !== 'interface' || !fits(projection.properties, first.name)))
      return this.#entityRow(element, only.entity, fetched);

    const isWhole = only?.kind === 'object' || (only?.kind === 'basic' && this.#isOwnType(only));
    if (projection && element.kind === 'class' && !isWhole) {
      const properties = projection.kind === 'class' ? this.#constructed(element.name, results.length) : undefined;
      const names = results.map(
        ({ name }, at) => (properties?.[at] ?? fits(projection.properties, name))?.name ?? name,
      );
      if (projection.kind === 'interface') this.#noteMissing(element, projection, names);
      const items = results.map((item, at) => ({ ...item, name: names[at] ?? item.name }));
      return { type: named(element.name, items), calls: call('columns', ...names) };
    }
    if (/^(Tuple|\w*Map)$/.test(libraryName(element)) && !isWhole)
      return {
        type: objectOf(fieldsOf(this.#types, results, [])),
        calls: call('columns', ...results.map(({ name }) => name)),
      };
    if (only === undefined) {
      if (!isUntyped(element))
        throw invalid(`it returns ${javaText(element)}, but its query selects ${results.length} items`);
      return {
        type: `[${fieldsOf(this.#types, results, [])
          .map(([, type]) => type)
          .join(', ')}]`,
      };
    }
    if (only.kind === 'unknown') return this.#column(element, text);
    if (only.kind === 'object') return { type: this.#types.query(only) };
    if (this.#source.project.entityOf(element))
      throw invalid(`it returns ${javaText(element)}, but its query selects a value`);
    const nullable = isNullable(first, 0);
    const row = { type: this.#types.query(only), nullable, isCertain: isOneTotal(text) && !nullable };
    return element.kind === 'array' && isUntyped(element) && !isWhole
      ? { type: `[${nullable ? orNull(row.type) : row.type}]`, calls: '.tuples()' }
      : row;
  }

  ofSql(element: TypeRef, text: string, fetched: Fetched): Row {
    const entity = this.#source.project.entityOf(element);
    if (entity) return { type: this.#types.entity(entity, fetched(entity.name)), resultEntity: entity.name };
    const projection = this.#projectionOf(element, true);
    if (projection && element.kind === 'class') {
      const size = selectedTexts(text).length;
      const properties = projection.kind === 'class' ? this.#constructed(element.name, size) : projection.properties;
      const kinds = Object.fromEntries(properties.map(({ name, type }) => [name, this.#kindOf(type)]));
      const type = this.#shape(element.name, (types) =>
        objectOf(
          properties.map(({ name, type: java }) => {
            const held = this.#columnType(java, types);
            return [name, java.kind === 'primitive' ? held : orNull(held)];
          }),
        ),
      );
      return {
        type,
        calls: (projection.kind === 'class' ? call('columns', ...Object.keys(kinds)) : '') + call('as', kinds),
      };
    }
    if (/^(Tuple|\w*Map)$/.test(libraryName(element))) return { type: 'Record<string, unknown>', calls: '.columns()' };
    if (element.kind === 'array' && isUntyped(element)) return { type: 'unknown[]', calls: '.tuples()' };
    return this.#column(element, text);
  }

  /** One value whose type only the method knows. */
  #column(element: TypeRef, text: string): Row {
    const isCount = /^count\s*\(/i.test(selectedTexts(text)[0] ?? '') || this.#source.method.name.startsWith('count');
    if (isCount && /^(long|int|bigInteger)$/.test(valueKindOf(element) ?? ''))
      return { type: 'number', calls: call('as', 'number'), isCertain: isOneTotal(text) };
    const kind = this.#kindOf(element);
    return {
      type: this.#columnType(element, this.#types),
      calls: kind === 'any' ? '' : call('as', kind),
      nullable: true,
    };
  }

  #kindOf(declared: TypeRef): ColumnKind {
    const type = unwrapped(declared);
    const mentioned = this.#source.project.mentioned(type);
    if (mentioned?.kind === 'enum') return mentioned.constants;
    const kind = valueKindOf(type);
    if (kind === undefined || kind === 'json' || kind === 'bytes') return 'any';
    if (kind === 'instant' || kind === 'localDate' || kind === 'localDateTime' || kind === 'uuid') return kind;
    const held = /^(long|bigInteger)$/.test(kind) ? this.#types.value({ kind: 'long' }) : undefined;
    if (held === 'bigint' || held === 'number') return held;
    return /^(byte|short|int|float|double|year)$/.test(kind) ? 'number' : kind === 'boolean' ? kind : 'string';
  }

  #columnType(type: TypeRef, types: ScriptTypes): string {
    const kind = this.#kindOf(type);
    if (typeof kind !== 'string') return types.java(unwrapped(type));
    if (kind === 'any') return valueKindOf(unwrapped(type)) === 'bytes' ? 'Uint8Array' : 'unknown';
    return kind === 'instant' ? 'Date' : /^(local|uuid)/.test(kind) ? 'string' : kind;
  }

  #entityRow(element: TypeRef, selected: string, fetched: Fetched): Row {
    const { project } = this.#source;
    const entity = project.model.entity(selected);
    const projection = this.#projectionOf(element, entity !== this.#source.entity);
    if (projection === undefined || element.kind !== 'class') {
      const declared = project.entityOf(element);
      const lineage = declared ? project.model.lineage(declared) : [];
      const isUnrelated = declared && lineage[0] !== project.model.root(entity);
      if (isUnrelated || valueKindOf(element) || project.mentioned(element)?.kind === 'enum')
        throw invalid(`it returns ${javaText(element)}, but its query selects ${entity.name}`);
      if (!declared && !isUntyped(element) && !this.#isDomain(element) && element.kind !== 'variable')
        throw new Untranslatable(`the source of ${javaText(element)} was not found`);
      return { type: this.#types.entity(declared && lineage.includes(entity) ? declared : entity, fetched(selected)) };
    }
    const paths: string[] = [];
    const holder = { entity: entity.name, prefix: '', attributes: project.model.attributes(entity) };
    const type = this.#shape(element.name, (types) => this.#projected(element, projection, holder, [], paths, types));
    return { type, calls: call('project', ...paths) };
  }

  /** The members of a projection of an entity or an embeddable. `paths` is given those of the attributes that it reads. */
  #projected(
    type: TypeRef,
    projection: Projection,
    holder: { readonly entity: string; readonly prefix: string; readonly attributes: readonly Attribute[] },
    route: readonly string[],
    paths: string[],
    types: ScriptTypes,
  ): string {
    const { project } = this.#source;
    if (route.length > DEEPEST_PROJECTION) throw new Untranslatable(`the projection ${javaText(type)} contains itself`);
    const fields = this.#propertiesOf(type, projection).map(({ name, type: declared }): [string, string] => {
      const attribute = holder.attributes.find((each) => each.name === name);
      if (attribute === undefined)
        throw new Untranslatable(`${javaText(type)}.${name} is no attribute of ${holder.entity}`);
      const isMany = 'collection' in attribute;
      if (isMany && attribute.collection.kind === 'map') throw new Untranslatable(`${javaText(type)}.${name} is a map`);
      const wanted = (isMany && elementOf(unwrapped(declared))) || unwrapped(declared);
      const attributes = project.attributesIn(attribute);
      const inner = attributes.length > 0 ? this.#projectionOf(wanted, true) : undefined;
      const path = holder.prefix + name;
      let held: string;
      if (inner && wanted.kind === 'class') {
        const next = isRelation(attribute)
          ? { entity: attribute.target, prefix: '' }
          : { ...holder, prefix: `${path}.` };
        held = this.#shape(
          wanted.name,
          (nested) => this.#projected(wanted, inner, { ...next, attributes }, [...route, name], paths, nested),
          types,
        );
      } else {
        paths.push([...route, name].join('.'));
        held = isRelation(attribute)
          ? types.entity(attribute.target)
          : types.attribute(attribute.kind === 'elementCollection' ? attribute.element : attribute, {
              entity: holder.entity,
              path,
            });
      }
      const isRequired = declared.kind === 'primitive' || ('optional' in attribute && !attribute.optional);
      return [name, isMany ? arrayOf(held) : isRequired ? held : orNull(held)];
    });
    return objectOf(fields);
  }

  /** Nothing for an entity, and for what the repository's entity extends or implements unless that is `irrespective`. */
  #projectionOf(type: TypeRef, irrespective = false): Projection | undefined {
    const { project } = this.#source;
    const mentioned =
      project.entityOf(type) || (!irrespective && this.#isDomain(type)) ? undefined : project.mentioned(type);
    if (mentioned === undefined || mentioned.kind === 'enum') return undefined;
    if (mentioned.kind === 'interface') {
      if (mentioned.computed.length > 0) throw new Untranslatable(`${javaText(type)} computes values with @Value`);
      for (const name of mentioned.defaultMethods) this.notCarried.add(`the method ${javaText(type)}.${name}`);
    }
    return mentioned;
  }

  #isDomain(type: TypeRef): boolean {
    return type.kind === 'class' && this.#source.repository.domain.includes(type.name);
  }

  /** Whether the attribute's Java type is a class of its own, such as one that a converter makes. */
  #isOwnType(type: Extract<QueryType, { kind: 'basic' }>): boolean {
    const attribute = this.#attributeOf(type);
    const isConverted = attribute?.kind === 'basic' && (attribute.converter ?? attribute.origin?.storage) !== undefined;
    return isConverted || type.type.kind === 'json' || type.type.kind === 'array';
  }

  #attributeOf({ attribute }: Extract<QueryType, { kind: 'basic' }>): Attribute | undefined {
    const { model } = this.#source.project;
    return attribute && model.leaf(model.entity(attribute.entity), attribute.path)?.attribute;
  }

  #isRequired(type: QueryType, text = ''): boolean {
    if (type.kind === 'entity' || type.kind === 'entityName') return !text.includes('.');
    const attribute = type.kind === 'basic' ? this.#attributeOf(type) : undefined;
    const isOwn = /^(\w+\.)?\w+(\s+(as\s+)?\w+)?$/i.test(text);
    return isOwn && attribute?.kind === 'basic' && !attribute.optional;
  }

  #propertiesOf(type: TypeRef, projection: Projection): readonly MentionedProperty[] {
    if (projection.kind === 'interface') return projection.properties;
    const [only, ...others] = projection.constructors.filter(({ parameters }) => parameters.length > 0);
    if (only === undefined || type.kind !== 'class' || others.length > 0)
      throw new Untranslatable(`${javaText(type)} has no single constructor that says what to select`);
    return this.#constructed(type.name, only.parameters.length);
  }

  #constructed(
    className: string,
    size: number,
    items: readonly ResultDescription[] = [],
  ): readonly MentionedProperty[] {
    const { parameters, hasLogic } = constructorOf(
      className,
      size,
      this.#source,
      ({ name }, at) => items[at]?.name === name,
    );
    if (hasLogic) this.notCarried.add(`what the constructor of ${simpleName(className)} does with its arguments`);
    return parameters;
  }

  #noteMissing(type: TypeRef, { properties }: Projection, names: readonly string[]): void {
    for (const { name } of properties) {
      if (!names.includes(name)) this.notCarried.add(`${javaText(type)}.${name}, for which the query has no alias`);
    }
  }

  #shape(className: string, body: (types: ScriptTypes) => string, types = this.#types): string {
    const { project } = this.#source;
    const mentioned = project.mentioned(className);
    const isEntity = project.entityOf(className) !== undefined;
    const doc = mentioned?.kind === 'enum' || isEntity ? undefined : mentioned?.doc;
    return types.shape(simpleName(className) + (isEntity ? 'Values' : ''), doc, body);
  }
}

function fits(properties: readonly MentionedProperty[], alias: string): MentionedProperty | undefined {
  return properties.find(({ name }) => name === alias);
}

function isUntyped(type: TypeRef): boolean {
  return /^(Object|List|Serializable)$/.test(libraryName(type.kind === 'array' ? type.element : type));
}

/** Whether the query aggregates all its rows into one. */
function isOneTotal(text: string): boolean {
  return (
    /^(count|coalesce\s*\(\s*(sum|max|min|avg))\s*\(/i.test(selectedTexts(text)[0] ?? '') &&
    !/\b(group\s+by|having|limit)\b/i.test(text)
  );
}
