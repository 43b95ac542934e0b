import type { Diagnostic, Place } from '../diagnostics/index.ts';
import { columnUses } from '../diff/column-uses.ts';
import { INPUT_LIMITS } from '../input/index.ts';
import {
  type Attribute,
  type BasicValue,
  type Collection,
  type Element,
  type EmbeddedValue,
  type Entity,
  type Generation,
  isRelation,
  leavesOf,
  type Model,
  ModelIndex,
  pathsIn,
  type RelationAttribute,
  type Table,
  tableId,
  type ValueType,
} from '../model/index.ts';
import { faultOfConstraint } from '../validation/rules.ts';
import { withEndlessIds } from './check-ids.ts';
import { jsonDiagnostics } from './diagnostics.ts';

type Kind = 'entity' | 'embeddable' | 'mapped superclass' | 'enum' | 'converter' | 'table' | 'sequence';

/** Checks that each name in a model leads somewhere. Writers may rely on a model for which this finds nothing. */
export function checkModel(model: Model): Diagnostic[] {
  const check = new ModelCheck(model);
  // Each step follows the names that the one before has vouched for.
  for (const step of [() => check.hierarchies(), () => check.names(), () => check.columns(), () => check.ids()]) {
    step();
    if (check.found.size > 0) break;
  }
  return [...check.found.values()];
}

class ModelCheck {
  readonly found = new Map<string, Diagnostic>();
  readonly #model: Model;
  readonly #index: ModelIndex;
  /** The embeddables around the attribute that is being checked. */
  readonly #enclosing: string[] = [];
  readonly #known: Record<Kind, ReadonlySet<string>>;

  constructor(model: Model) {
    this.#model = model;
    this.#index = new ModelIndex(model);
    this.#known = {
      entity: new Set(namesOf(model.entities)),
      embeddable: new Set(namesOf(model.embeddables)),
      'mapped superclass': new Set(namesOf(model.mappedSuperclasses)),
      enum: new Set(namesOf(model.enums)),
      converter: new Set(namesOf(model.converters)),
      table: new Set(model.tables.map(tableId)),
      sequence: new Set(model.sequences.map(tableId)),
    };
  }

  hierarchies(): void {
    const { entities, embeddables, mappedSuperclasses, enums, converters, tables, sequences } = this.#model;
    this.#distinct({}, 'type', namesOf([...entities, ...embeddables, ...mappedSuperclasses, ...enums, ...converters]));
    this.#distinct({}, 'table', tables.map(tableId));
    this.#distinct({}, 'sequence', sequences.map(tableId));
    this.#acyclic(entities, 'entity', (entity) => entity.superclass);
    this.#acyclic(mappedSuperclasses, 'mapped superclass', (type) => type.mappedSuperclass);
  }

  names(): void {
    for (const entity of this.#model.entities) this.#entity(entity);
    for (const table of this.#model.tables) this.#table(table);
    for (const type of this.#model.enums) this.#distinct(placeOf(type), 'constant', namesOf(type.constants));
    for (const type of this.#model.converters) this.#type(placeOf(type), type.databaseType);
    const { namedQueries = [], fetchPlans = [] } = this.#model;
    this.#distinct({}, 'named query', namesOf(namedQueries));
    this.#distinct({}, 'fetch plan', namesOf(fetchPlans));
  }

  ids(): void {
    for (const entity of withEndlessIds(this.#index)) {
      const message = `Its id derives from itself, or through more than ${INPUT_LIMITS.nesting} others.`;
      this.#wrong(placeOf(entity), message, 'Give one entity on the way an id of its own.');
    }
  }

  columns(): void {
    for (const entity of this.#model.entities) {
      for (const constraint of entity.constraints ?? []) {
        const fault = faultOfConstraint(constraint, this.#index.attributes(entity));
        if (fault) this.#wrong(placeOf(entity), fault, 'Correct or remove it.');
      }
      for (const { subject, tables, column } of columnUses(this.#index, entity)) {
        this.#column({ subject, location: entity.location }, tables, column);
      }
    }
  }

  #acyclic<Type extends Element>(types: readonly Type[], kind: Kind, above: (type: Type) => string | undefined): void {
    const parents = new Map(types.map((type) => [type.name, above(type)]));
    for (const type of types) {
      this.#exists(placeOf(type), kind, above(type));
      let ancestor = above(type);
      for (let steps = 0; ancestor !== undefined && ancestor !== type.name && steps < INPUT_LIMITS.nesting; steps++) {
        ancestor = parents.get(ancestor);
      }
      if (ancestor === type.name) this.#wrong(placeOf(type), 'It is its own superclass.', 'Break the circle.');
      else if (ancestor !== undefined) {
        const message = `Its superclasses do not end within ${INPUT_LIMITS.nesting} levels.`;
        this.#wrong(placeOf(type), message, 'Break the circle above it, or flatten the hierarchy.');
      }
    }
  }

  #entity(entity: Entity): void {
    const place = placeOf(entity);
    this.#exists(place, 'mapped superclass', entity.mappedSuperclass);
    for (const { table } of [entity, ...(entity.secondaryTables ?? [])]) this.#exists(place, 'table', table);
    if (entity.table === undefined && !(entity.abstract && this.#index.strategy(entity) === 'tablePerClass')) {
      this.#wrong(place, 'It has no table.', 'Give it one: only an abstract entity under TABLE_PER_CLASS has none.');
    }
    if (entity.superclass === undefined && !leavesOf(entity.attributes).some((leaf) => leaf.id)) {
      this.#wrong(place, 'It has no id.', 'Mark at least one attribute as its id.');
    }
    if (entity.superclass !== undefined && this.#index.strategy(entity) === undefined) {
      this.#wrong(place, 'The root of its hierarchy has no inheritance strategy.', 'Give the root one.');
    }
    this.#distinct(place, 'attribute', namesOf(this.#index.attributes(entity)));
    for (const attribute of entity.attributes) this.#attribute(place, entity, attribute);
    for (const { name, steps } of entity.callbacks ?? []) {
      for (const path of pathsIn(steps).filter((each) => !this.#index.leaf(entity, each)))
        this.#wrong(place, `Its callback ${name} names ${path}, which is no attribute of it.`, 'Correct the step.');
    }
  }

  #attribute(outer: Place, entity: Entity, attribute: Attribute): void {
    const place = { subject: `${outer.subject}.${attribute.name}`, location: attribute.location ?? outer.location };
    if (attribute.name.includes('.'))
      this.#wrong(place, 'Its name has a dot, which separates the steps of a path.', 'Rename it.');
    if ('table' in attribute) this.#exists(place, 'table', attribute.table);
    switch (attribute.kind) {
      case 'basic':
        if (attribute.generated) this.#generation(place, attribute.generated);
        return this.#value(place, entity, attribute);
      case 'embedded':
        return this.#value(place, entity, attribute);
      case 'formula':
        return this.#type(place, attribute.type);
      case 'elementCollection': {
        const { element, collection } = attribute;
        this.#value(place, entity, element);
        return this.#collection(place, entity, collection, element.kind === 'embedded' ? element.attributes : []);
      }
      default:
        return this.#relation(place, entity, attribute);
    }
  }

  #value(place: Place, entity: Entity, value: BasicValue | EmbeddedValue): void {
    if (value.kind === 'basic') {
      this.#type(place, value.type);
      this.#exists(place, 'converter', value.converter);
      return;
    }
    this.#exists(place, 'embeddable', value.embeddable);
    this.#distinct(place, 'attribute', namesOf(value.attributes));
    if (this.#enclosing.includes(value.embeddable)) {
      return this.#wrong(
        place,
        `The embeddable ${value.embeddable} holds itself.`,
        'Make it an entity, or break the circle.',
      );
    }
    this.#enclosing.push(value.embeddable);
    for (const attribute of value.attributes) this.#attribute(place, entity, attribute);
    this.#enclosing.pop();
  }

  #type(place: Place, type: ValueType): void {
    if (type.kind === 'array') this.#type(place, type.element);
    if (type.kind === 'enum') this.#exists(place, 'enum', type.name);
  }

  #generation(place: Place, generation: Generation): void {
    if (generation.kind === 'sequence') {
      this.#exists(place, 'sequence', tableId({ name: generation.sequence, schema: generation.schema }));
    } else if (generation.kind === 'table' && this.#exists(place, 'table', generation.table)) {
      const columns = [generation.valueColumn, ...(generation.key ? [generation.key.column] : [])];
      for (const column of columns) this.#column(place, [generation.table], column);
    }
  }

  #relation(place: Place, entity: Entity, relation: RelationAttribute): void {
    const { link } = relation;
    if ('table' in link) this.#exists(place, 'table', link.table);
    if ('mapsId' in relation) this.#path(place, this.#index.attributes(entity), relation.mapsId, entity.name);
    if (!this.#exists(place, 'entity', relation.target)) return;
    const target = this.#index.entity(relation.target);
    const attributes = this.#index.attributes(target);
    if ('collection' in relation) this.#collection(place, entity, relation.collection, attributes);
    if (link.kind !== 'mappedBy' || !this.#path(place, attributes, link.attribute, target.name)) return;
    const owner = this.#index.leaf(target, link.attribute)?.attribute;
    if (!owner || !isRelation(owner) || owner.link.kind === 'mappedBy') {
      const message = `It is mapped by ${target.name}.${link.attribute}, which owns no relation.`;
      this.#wrong(place, message, 'Name the attribute that holds the key or the join table.');
    }
  }

  #collection(place: Place, entity: Entity, { kind, key, orderBy }: Collection, element: readonly Attribute[]): void {
    for (const item of orderBy ?? []) this.#path(place, element, item.attribute, 'its element');
    if ((kind === 'map') !== (key !== undefined)) {
      this.#wrong(
        place,
        `It is a ${kind} ${key ? 'with' : 'without'} a key.`,
        'Give a key to a map, and only to a map.',
      );
    }
    if (key?.kind === 'attribute') this.#path(place, element, key.attribute, 'its element');
    else if (key?.kind === 'entity') this.#exists(place, 'entity', key.target);
    else if (key) this.#value(place, entity, key);
  }

  #table(table: Table): void {
    const place = { subject: `table ${tableId(table)}` };
    this.#distinct(place, 'column', namesOf(table.columns));
    const keys = [...table.uniques, ...table.indexes, ...table.foreignKeys];
    for (const column of [...table.primaryKey, ...keys.flatMap((key) => key.columns)]) {
      this.#column(place, [tableId(table)], column);
    }
    for (const { columns, referencedTable, referencedColumns } of table.foreignKeys) {
      if (!this.#exists(place, 'table', referencedTable)) continue;
      for (const column of referencedColumns) this.#column(place, [referencedTable], column);
      if (columns.length === referencedColumns.length) continue;
      const message = `Its foreign key on (${columns.join(', ')}) points at (${referencedColumns.join(', ')}).`;
      this.#wrong(place, message, 'Give both ends the same number of columns.');
    }
  }

  /** A path may go on through a relation, as an `@OrderBy` does under Hibernate. An empty one is the element itself. */
  #path(place: Place, attributes: readonly Attribute[], path: string | undefined, within: string): boolean {
    let level = attributes;
    for (const name of path ? path.split('.') : []) {
      const next = level.find((attribute) => attribute.name === name);
      if (!next) return this.#unknown(place, 'attribute', path ?? '', within);
      const related = isRelation(next) && this.#known.entity.has(next.target);
      level = related
        ? this.#index.attributes(this.#index.entity(next.target))
        : 'attributes' in next
          ? next.attributes
          : [];
    }
    return true;
  }

  #column(place: Place, tables: readonly string[], name: string): void {
    const found = tables.some((id) => this.#index.table(id).columns.some((column) => column.name === name));
    if (!found && tables.length > 0) this.#unknown(place, 'column', name, `the table ${tables[0]}`);
  }

  #exists(place: Place, kind: Kind, name: string | undefined): boolean {
    return name === undefined || this.#known[kind].has(name) || this.#unknown(place, kind, name);
  }

  #unknown(place: Place, what: string, name: string, within?: string): false {
    this.#add(jsonDiagnostics.create('model-unknown-name', place, { what, name, within }));
    return false;
  }

  #distinct(place: Place, what: string, names: readonly string[]): void {
    const seen = new Set<string>();
    for (const name of names) {
      if (seen.has(name)) this.#add(jsonDiagnostics.create('model-duplicate-name', place, { what, name }));
      seen.add(name);
    }
  }

  #wrong(place: Place, message: string, fix: string): void {
    this.#add(jsonDiagnostics.create('model-inconsistent', place, { message, fix }));
  }

  #add(diagnostic: Diagnostic): void {
    this.found.set(`${diagnostic.subject} ${diagnostic.message}`, diagnostic);
  }
}

function namesOf(items: readonly { readonly name: string }[]): string[] {
  return items.map(({ name }) => name);
}

function placeOf({ name, location }: Element): Place {
  return { subject: name, location };
}
