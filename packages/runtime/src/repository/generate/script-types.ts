import {
  type Attribute,
  type BasicValue,
  docComment,
  type EmbeddedValue,
  type Entity,
  isToOne,
  leavesOf,
  printValue,
  propertyKey,
  ScriptImports,
  scriptType,
  type TypeRef,
  type ValueType,
} from '@jpa-bridge/core/internal';
import type { AttributeName, QueryType } from '../../jpql/description.ts';
import { elementOf, firstArgument, libraryName, specialRole, unwrapped, valueKindOf } from './java-types.ts';
import type { Project } from './project.ts';

/** The module with the types that several repositories share. */
export const TYPES_MODULE = './types.js';

export const arrayOf = (type: string): string => (/[|&] |^readonly /.test(type) ? `(${type})[]` : `${type}[]`);
export const orNull = (type: string): string => (/^unknown$|\| null$/.test(type) ? type : `${type} | null`);

export function objectOf(fields: readonly (readonly [name: string, type: string])[]): string {
  return `{ ${fields.map(([name, type]) => `${propertyKey(name)}: ${type}`).join('; ')} }`;
}

/** The named types of projections and of the results of `new`. One Java type gives several if its queries differ. */
export class Shapes {
  readonly imports = new ScriptImports();
  readonly #project: Project;
  readonly #sources = new Map<string, { readonly name: string; readonly source: string }>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** `body` prints the type's members with the printer that it is given. */
  name(wanted: string, doc: string | undefined, body: (types: ScriptTypes) => string): string {
    const types = new ScriptTypes(this.#project, this, true);
    const members = body(types);
    const key = `${wanted} ${members}`;
    const known = this.#sources.get(key);
    if (known) return known.name;
    const name = this.#project.claim(wanted);
    this.#sources.set(key, { name, source: `${docComment(doc)}export interface ${name} ${members}\n` });
    this.imports.merge(types.imports);
    return name;
  }

  get sources(): string[] {
    return [...this.#sources.values()].sort((a, b) => (a.name < b.name ? -1 : 1)).map(({ source }) => source);
  }
}

/** Prints TypeScript types, and collects the imports that they need. */
export class ScriptTypes {
  readonly imports = new ScriptImports();
  readonly #project: Project;
  readonly #shapes: Shapes;
  readonly #isInTypesModule: boolean;

  constructor(project: Project, shapes: Shapes, isInTypesModule = false) {
    this.#project = project;
    this.#shapes = shapes;
    this.#isInTypesModule = isInTypesModule;
  }

  /** Something that the runtime exports. */
  runtime(name: string, isValue = false): string {
    const local = this.#project.importedAs(name);
    const clause = `${isValue ? '' : 'type '}${name}${local === name ? '' : ` as ${local}`}`;
    return this.imports.add(this.#project.target.package, clause);
  }

  shape(wanted: string, doc: string | undefined, body: (types: ScriptTypes) => string): string {
    const name = this.#shapes.name(wanted, doc, body);
    return this.#isInTypesModule ? name : this.imports.add(TYPES_MODULE, `type ${name}`);
  }

  /** An entity of which the lazy attributes along `paths` can be read. */
  entity(entity: Entity | string, paths: readonly string[] = []): string {
    const { model } = this.#project;
    const classes = this.#project.classesOf(typeof entity === 'string' ? model.entity(entity) : entity);
    const type = classes.map(({ name }) => this.#generated(name)).join(' | ') || 'never';
    if (!classes.some((owner) => this.#project.typeFacts.reachesLazy(owner))) return type;
    return `${this.runtime('Loaded')}<${type}${paths.length > 0 ? `, ${paths.map(printValue).join(' | ')}` : ''}>`;
  }

  /** An entity's id as `find` takes it. */
  id(entity: Entity): string {
    const { model } = this.#project;
    const attributes = model.attributes(entity).filter((attribute) => 'id' in attribute && attribute.id);
    const leaves = leavesOf(attributes).map(({ path, attribute }): [string, string] => [
      attributes.length === 1 ? path.slice(path.indexOf('.') + 1) : path,
      isToOne(attribute)
        ? this.id(model.entity(attribute.target))
        : this.attribute(attribute, { entity: entity.name, path }),
    ]);
    const [only] = attributes.length === 1 && attributes[0]?.kind !== 'embedded' ? leaves : [];
    return only ? only[1] : objectOf(leaves);
  }

  /** A basic attribute's value, as its entity holds it. */
  attribute(attribute: Attribute | BasicValue | EmbeddedValue, name: AttributeName): string {
    return 'type' in attribute ? this.#held(attribute.type, name) : 'unknown';
  }

  /** As an entity would usually hold it. */
  value(type: ValueType): string {
    if (type.kind === 'enum') return this.#enum(type.name);
    if (type.kind === 'array') return arrayOf(this.value(type.element));
    return this.#project.target.valueType(type, this.imports);
  }

  /** Of a result or a parameter of JPQL. */
  query(type: QueryType): string {
    switch (type.kind) {
      case 'entity':
        return this.entity(type.entity);
      case 'basic':
        if (type.attribute) return this.#held(type.type, type.attribute);
        return scriptType(type.type, { long: 'number', enumName: (name) => this.#enum(name) });
      case 'object':
        return objectOf(type.fields.map((field) => [field.name, orNull(this.query(field.type))]));
      case 'entityName':
        return 'string';
      case 'unknown':
        return 'unknown';
    }
  }

  /** The nearest thing to a Java type, where no query says more. */
  java(declared: TypeRef, isParameter = false): string {
    const type = unwrapped(declared);
    if (type !== declared) {
      const inner = this.java(type, isParameter);
      return libraryName(declared) === 'Optional' ? orNull(inner) : inner;
    }
    const [name, kind, element, role] = [libraryName(type), valueKindOf(type), elementOf(type), specialRole(type)];
    if (kind) return this.value({ kind });
    if (element) return `${isParameter ? 'readonly ' : ''}${arrayOf(this.java(element))}`;
    if (role) return this.runtime({ pageable: 'Pageable', sort: 'Sort', limit: 'Limit' }[role]);
    if (name === 'Page' || name === 'Slice') return `${this.runtime(name)}<${this.java(firstArgument(type))}>`;
    if (type.kind !== 'class') return 'unknown';
    if (name.endsWith('Map') && type.arguments.length === 2)
      return `Map<${type.arguments.map((argument) => this.java(argument)).join(', ')}>`;
    const entity = this.#project.entityOf(type);
    if (entity) return this.entity(entity);
    const mapped = this.#project.model.model.enums.find(({ className }) => className === type.name);
    if (mapped) return this.#enum(mapped.name);
    const mentioned = this.#project.mentioned(type);
    return (mentioned?.kind === 'enum' && mentioned.constants.map(printValue).join(' | ')) || 'unknown';
  }

  #held(type: ValueType, { entity, path }: AttributeName): string {
    const placement = this.#project.placementOf(entity, path);
    if (placement?.field.kind !== 'scalar' || this.#project.target.isUsual(placement.field)) return this.value(type);
    return [...placement.route, placement.field].reduce(
      (holder, { name }) => `NonNullable<${holder}[${printValue(name)}]>`,
      this.#generated(placement.owner.name),
    );
  }

  #enum(name: string): string {
    return this.#project.target.layout.enums.some((each) => each.name === name) ? this.#generated(name) : 'string';
  }

  #generated(name: string): string {
    const { target } = this.#project;
    return this.imports.add(target.entities, `type ${target.typeName(name)}`);
  }
}
