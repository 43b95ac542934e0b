import {
  entityName,
  hasErrors,
  LayoutIndex,
  liftLayout,
  type Model,
  ModelIndex,
  type TableClass,
} from '@jpa-bridge/core/internal';
import { PersistenceError } from '../errors.ts';
import type { OrmAdapter } from '../port.ts';
import { outlineTypes } from './entity-types.ts';
import { FieldLocator } from './field-locator.ts';
import { addPlainFields } from './plain-fields.ts';
import { fillEntityType } from './properties.ts';
import { type SuperclassLink, superclassLinksOf } from './superclass-links.ts';
import { Tables } from './tables.ts';
import type { EntityType } from './types.ts';

/** What the runtime knows of a model: worked out once, from the ORM's own metadata. */
export class Mapping {
  readonly model: Model;
  readonly layout: LayoutIndex;
  readonly tables: Tables;
  readonly superclassLinks: ReadonlyMap<TableClass, SuperclassLink>;
  /** Whether any id comes from a table generator. */
  readonly hasTableGenerators: boolean;
  readonly #types: ReadonlyMap<string, EntityType>;
  readonly #byClass = new Map<string, EntityType>();

  constructor({ layout, features }: OrmAdapter) {
    const { value: model, diagnostics } = liftLayout(layout, features);
    if (hasErrors(diagnostics)) {
      const problems = diagnostics.map(({ subject = '', message, fix }) => `${subject} ${message} ${fix}`.trim());
      throw new PersistenceError(`The entities cannot be managed.\n${problems.join('\n')}`);
    }
    this.model = model;
    this.layout = new LayoutIndex(layout);
    this.tables = new Tables(model, this.layout);
    const sources = { model: new ModelIndex(model), layout: this.layout, tables: this.tables };
    this.#types = outlineTypes(sources);
    this.superclassLinks = superclassLinksOf(this.layout, this.#types.values());
    const builder = {
      ...sources,
      locator: new FieldLocator(sources, features),
      typeNamed: (name: string) => this.type(name),
    };
    for (const type of this.#types.values()) fillEntityType(builder, type);
    addPlainFields([...this.#types.values()]);
    this.hasTableGenerators = [...this.#types.values()].some(({ basics }) =>
      basics.some(({ attribute }) => attribute.generated?.kind === 'table'),
    );
    for (const type of this.#types.values()) nameColumns(type);
    for (const tableClass of this.layout.tableClasses) {
      if (tableClass.traits.role === undefined) this.#byClass.set(tableClass.name, this.type(entityName(tableClass)));
    }
  }

  get types(): EntityType[] {
    return [...this.#types.values()];
  }

  type(entity: string): EntityType {
    const type = this.#types.get(entity);
    if (type === undefined) throw new Error(`The model has no entity ${entity}`);
    return type;
  }

  /** Finds a type by the name of its class, or else by the name of its entity. */
  findType(name: string): EntityType | undefined {
    return this.#byClass.get(name) ?? this.#types.get(name);
  }
}

function nameColumns({ basics, plainFields, relations }: EntityType): void {
  for (const { column, subject } of [...basics, ...plainFields]) column.subject ??= subject;
  for (const relation of relations) {
    const columns =
      relation.kind === 'foreignKey' ? relation.join.columns : relation.kind === 'joinTable' ? relation.payload : [];
    for (const column of columns) column.subject ??= relation.subject;
  }
}
