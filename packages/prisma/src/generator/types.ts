import {
  type Attribute,
  camelCase,
  docComment,
  entityName,
  type Field,
  isRelation,
  isToMany,
  type Layout,
  mayBeNullEmbeddable,
  type Model,
  ModelIndex,
  NameScope,
  placementsOf,
  LayoutIndex,
  printValue,
  propertyKey,
  type ScalarField,
  scriptClassName,
  type TableClass,
  TypeFacts,
  unmappedPropertyName,
} from '@jpa-bridge/core/internal';
import { features } from '../features.ts';
import type { ClientField, ModelData } from '../runtime/model.ts';
import { elementType, heldAs, valueForm } from '../runtime/value-forms.ts';

export const PRISMA_TYPES: Record<ClientField['type'], string> = {
  String: 'string',
  Boolean: 'boolean',
  Int: 'number',
  BigInt: 'bigint',
  Float: 'number',
  Decimal: 'Decimal',
  DateTime: 'Date',
  Json: 'unknown',
  Bytes: 'Uint8Array',
  enum: 'string',
  unsupported: 'never',
};

export const OWN_NAMES = new Set(['Entities', 'Decimal', 'PrismaModel', 'model']);

/** Prints the types of the objects that the entity manager holds. */
export class EntityTypes {
  readonly #index: LayoutIndex;
  readonly #model: ModelIndex;
  readonly #facts: TypeFacts;
  readonly #fields: ModelData['fields'];
  readonly #converters: ReadonlyMap<string, string>;
  readonly #scope = new NameScope({ ignoreCase: false });
  readonly #names = new Map<object, string>();

  /** `converters` gives the name under which each ported converter is imported. */
  constructor(layout: Layout, model: Model, fields: ModelData['fields'], converters: ReadonlyMap<string, string>) {
    this.#index = new LayoutIndex(layout);
    this.#model = new ModelIndex(model);
    this.#facts = new TypeFacts(this.#index, features);
    this.#fields = fields;
    this.#converters = converters;
    for (const name of converters.values()) this.#scope.claim(name);
    for (const each of [...layout.classes, ...layout.enums])
      this.#names.set(each, this.#scope.claim(scriptClassName(each.name, OWN_NAMES)));
  }

  print(): string[] {
    const enums = this.#index.layout.enums.map((each) => {
      const union = each.constants.map(({ name }) => printValue(name)).join(' | ') || 'never';
      return `${docComment(each.doc)}export type ${this.#names.get(each)} = ${union};\n`;
    });
    const classes = this.#index.tableClasses
      .filter(({ traits }) => traits.role !== 'table')
      .map((owner) => this.#interface(owner));
    const entities = this.#model.model.entities.map(({ name }) => `${propertyKey(name)}: ${this.#entityType(name)};\n`);
    return [
      ...enums,
      ...classes,
      `/** The type of each entity, by its name. */\nexport interface Entities {\n${entities.join('')}}\n`,
    ];
  }

  #interface(owner: TableClass): string {
    const attributes = new Set(placementsOf(this.#index, features, owner).map(({ field }) => field));
    const members = owner.fields.flatMap((field) => {
      const member = this.#member(owner, field, attributes.has(field));
      return member === undefined ? [] : [`${docComment(field.doc)}${member};\n`];
    });
    const unmapped = [owner.traits, ...(owner.traits.merged ?? [])].flatMap((traits) => traits.attributes ?? []);
    const extra = new Map(unmapped.flatMap((attribute) => this.#unmappedRelation(attribute)));
    const all = [
      ...members,
      ...this.#unmappedParts(owner),
      ...[...extra].map(([name, type]) => `${propertyKey(name)}: ${type};\n`),
      this.#facts.member(owner) ?? '',
    ];
    return `${docComment(owner.doc)}export interface ${this.#names.get(owner)} {\n${all.join('')}}\n`;
  }

  #member(owner: TableClass, field: Field, isAttribute: boolean): string | undefined {
    const key = propertyKey(field.name);
    const required = mayBeNullEmbeddable(this.#index, owner, field) ? undefined : field.traits.required;
    if (field.kind === 'scalar') {
      const client = this.#fields[owner.name]?.[field.name];
      if (!client || client.type === 'unsupported') return undefined;
      const type =
        this.#scalarType(field, heldAs(field, client)) + (field.column.nullable && !required ? ' | null' : '');
      if (isAttribute || field.traits.role === 'value') return `${key}: ${type}`;
      // The copy of a key follows its relation. What else is no attribute may be a map's key, which users set.
      return `${field.traits.invented ? '' : 'readonly '}${key}?: ${type}`;
    }
    if (!('target' in field) || field.traits.invented) return undefined;
    const target = this.#names.get(this.#index.class(field.target));
    if (field.kind === 'pivot' || (field.kind === 'inverse' && field.many)) return `${key}: ${target}[]`;
    if (field.traits.holds === 'subclass') return `${key}?: ${target}`;
    const isRequired =
      field.kind === 'reference' && (required ?? field.columns.every(({ column }) => !column.nullable));
    return `${key}: ${target}${isRequired ? '' : ' | null'}`;
  }

  #scalarType(field: ScalarField, client: ClientField): string {
    const converted = this.#converters.get(field.traits.converter ?? '');
    if (converted !== undefined) return converted;
    const type = elementType(field, client);
    const constants = this.#index.layout.enums.find(({ name }) => type.kind === 'enum' && name === type.name);
    const forms = {
      prisma: PRISMA_TYPES[client.type],
      constant: constants && this.#names.get(constants),
      label: 'string',
      uuid: 'string',
      flag: 'boolean',
      charCode: 'string',
      largeText: 'string',
      largeBytes: 'Uint8Array',
    };
    return `${forms[valueForm(field, client)]}${client.list ? '[]' : ''}`;
  }

  /** The properties between the objects of a JOINED subclass and its superclass, where Prisma cannot relate their keys. */
  #unmappedParts(owner: TableClass): string[] {
    const extendsUnrelated = (below: TableClass, above: TableClass): boolean =>
      below.traits.superclassJoin !== undefined && below.traits.superclass === entityName(above);
    return this.#index.tableClasses.flatMap((other) => {
      const isBelow = extendsUnrelated(other, owner);
      if (other.traits.role !== undefined || (!isBelow && !extendsUnrelated(owner, other))) return [];
      let name = camelCase(other.name);
      while (owner.fields.some((field) => field.name === name)) name += '_';
      return `${propertyKey(name)}${isBelow ? '?' : ''}: ${this.#names.get(other)};\n`;
    });
  }

  /** The entity manager keeps a relation that Prisma has no field for in a property of its own. */
  #unmappedRelation(attribute: Attribute): [string, string][] {
    if (!isRelation(attribute)) return [];
    const target = `Entities[${printValue(attribute.target)}]`;
    const name = unmappedPropertyName(attribute.name);
    return [[name, isToMany(attribute) ? `${target}[]` : `${target} | null`]];
  }

  /** Under TABLE_PER_CLASS an entity may lie in the model of any subclass. */
  #entityType(name: string): string {
    const entity = this.#model.entity(name);
    const below = this.#model.strategy(entity) === 'tablePerClass' ? this.#model.descendants(entity) : [];
    const wanted = new Set([entity, ...below].map((each) => each.name));
    const homes = this.#index.tableClasses.filter(
      (owner) =>
        owner.traits.role === undefined &&
        (wanted.has(entityName(owner)) || owner.traits.merged?.some((each) => wanted.has(each.entity))),
    );
    return homes.map((owner) => this.#names.get(owner)).join(' | ') || 'never';
  }
}
