// Decorators and schemas tell the compiler nothing of what is lazy or required, so each class says it in a member that
// exists only as a type. The strict entity manager's types read it. It lies in users' code, so it is a stored format.
import {
  entityName,
  type Field,
  type LayoutClass,
  type LayoutIndex,
  type OrmFeatures,
  type Placement,
  placementsOf,
  type TableClass,
} from '../layout/index.ts';
import { allSteps, type Callback, isRelation } from '../model/index.ts';
import { printValue } from './literal.ts';
import { unmappedPropertyName } from './names.ts';

type Facts = Readonly<Record<string, readonly string[]>>;

/** Whether an embeddable comes back as null when its columns are. A flattened one is given by a field inside it. */
export function mayBeNullEmbeddable(index: LayoutIndex, owner: LayoutClass, field: Field): boolean {
  const prefix = /^.*\./.exec(field.traits.path ?? '')?.[0];
  const flattened = index.fields(owner).filter(({ traits }) => prefix !== undefined && traits.path?.startsWith(prefix));
  const fields = field.kind === 'embedded' ? [field] : flattened;
  return fields.length > 0 && fields.flatMap((each) => index.columns(each)).every(({ nullable }) => nullable);
}

/** Prints the member `'~jpa'` of generated classes. */
export class TypeFacts {
  readonly #index: LayoutIndex;
  readonly #features: OrmFeatures;
  /** The classes that have something lazy, or reach it. */
  readonly #partial = new Set<string>();

  constructor(index: LayoutIndex, features: OrmFeatures) {
    this.#index = index;
    this.#features = features;
    const { classes } = index.layout;
    for (const owner of classes) if (this.#lazy(owner).length > 0) this.#partial.add(owner.name);
    for (let size = 0; size < this.#partial.size;) {
      size = this.#partial.size;
      for (const owner of classes) if (this.#via(owner).length > 0) this.#partial.add(owner.name);
    }
  }

  reachesLazy({ name }: LayoutClass): boolean {
    return this.#partial.has(name);
  }

  /** The member as a class declares it, or the empty string. */
  declaration(owner: LayoutClass): string {
    const member = this.member(owner);
    return member === undefined
      ? ''
      : `\n/** Only a type, which the strict entity manager reads. */\ndeclare ${member}\n`;
  }

  /** The member without modifiers, or nothing for a class that has no need of it. */
  member(owner: LayoutClass): string | undefined {
    const isEntity = owner.kind === 'table' && owner.traits.role === undefined;
    if (!isEntity && (owner.kind === 'base' || !this.#partial.has(owner.name))) return undefined;
    const facts: Facts = {
      ...(isEntity && this.#ofEntity(owner)),
      lazy: this.#lazy(owner),
      via: this.#via(owner),
      links: this.#index.fields(owner).flatMap((field) => this.#link(field)),
    };
    // A subclass's member must fit that of its superclass, which therefore names every fact.
    const stated = Object.entries(facts)
      .filter(([, names]) => names.length > 0 || this.#index.isExtended(owner))
      .map(([fact, names]) => `${fact}: ${[...new Set(names)].map(printValue).join(' | ') || 'never'}`);
    return `'~jpa'?: (types: { ${stated.join('; ')} }) => '${isEntity ? 'entity' : 'part'}';`;
  }

  #ofEntity(owner: TableClass): Facts {
    const fields = this.#index.fields(owner);
    const named = (wanted: (field: Field) => boolean): string[] => fields.filter(wanted).map(({ name }) => name);
    const superclass = named(({ kind, traits }) => kind === 'reference' && traits.role === 'superclass');
    const merged = owner.traits.merged ?? [];
    return {
      entity: this.#entities(owner),
      id: superclass.length > 0 ? [] : named((field) => 'primary' in field && field.primary),
      required: [
        ...this.#required(owner, ({ field, route }) => (route[0] ?? field).traits.entity === undefined),
        // Where one class holds a whole hierarchy, each subclass has required attributes of its own.
        ...merged.flatMap(({ entity }) =>
          this.#required(owner, (placement) => placement.entity === entity).map((name) => `${entity}.${name}`),
        ),
      ],
      superclass,
      subclasses: named(({ traits }) => traits.holds === 'subclass'),
    };
  }

  /** The entities of the class, and those above them. */
  #entities(owner: TableClass): string[] {
    const { superclass, merged = [] } = owner.traits;
    const above = this.#index.parent(owner) ?? this.#index.tableClasses.find((each) => entityName(each) === superclass);
    return [
      ...(above && above !== owner ? this.#entities(above) : superclass === undefined ? [] : [superclass]),
      entityName(owner),
      ...merged.map(({ entity }) => entity),
    ];
  }

  #required(owner: TableClass, wanted: (placement: Placement) => boolean): string[] {
    const index = this.#index;
    const lineage = index.lineage(owner).filter((each) => each.kind === 'table');
    const placements = lineage.flatMap((each) => placementsOf(index, this.#features, each));
    const callbacks = this.#callbacks(owner).filter(({ on }) => on.includes('prePersist'));
    // A callback that is ported by hand may set anything.
    if (callbacks.some(({ steps }) => steps === undefined)) return [];
    const set = allSteps(callbacks.flatMap(({ steps = [] }) => steps)).map((step) =>
      'set' in step ? step.set : 'audit' in step ? step.audit : undefined,
    );
    const references = placements.filter(
      ({ field }) => field.kind === 'reference' && field.traits.mapsId !== undefined,
    );
    const derived = new Set(references.flatMap(({ field }) => index.columns(field)).map(({ name }) => name));
    const isDerived = (field: Field): boolean => field.kind === 'scalar' && derived.has(field.column.name);
    const isInOptional = ({ route, field, tableClass }: Placement): boolean =>
      [...route, field].some((step) => mayBeNullEmbeddable(index, tableClass, step));
    return placements
      .filter((each) => wanted(each) && needsValue(each.field) && !set.includes(each.path))
      .filter((each) => !isDerived(each.field) && !isInOptional(each))
      .map(({ route, field }) => (route[0] ?? field).name);
  }

  /** Those of the subclasses count too, since their facts include the ones of this class. */
  #callbacks(owner: TableClass): Callback[] {
    const name = entityName(owner);
    const parts = this.#index.tableClasses.filter(({ traits }) => traits.superclass === name);
    return [...this.#index.relatives(owner), ...parts]
      .flatMap(({ traits }) => [traits, ...(traits.merged ?? [])])
      .flatMap(({ callbacks = [] }) => callbacks);
  }

  #lazy(owner: LayoutClass): string[] {
    // What a row of a collection refers to is loaded with it.
    if (owner.traits.role === 'joinTable' || owner.traits.role === 'collectionTable') return [];
    const unmapped = this.#index
      .lineage(owner)
      .flatMap(({ traits }) => [traits, ...(traits.merged ?? [])])
      .flatMap(({ attributes = [] }) => attributes)
      .filter((attribute) => isRelation(attribute) && attribute.fetch === 'lazy');
    const fields = this.#index.fields(owner).filter(isLazy);
    return [...fields.map(({ name }) => name), ...unmapped.map(({ name }) => unmappedPropertyName(name))];
  }

  #via(owner: LayoutClass): string[] {
    const lazy = this.#lazy(owner);
    const isHeld = ({ name, traits }: Field): boolean =>
      !lazy.includes(name) && (!traits.invented || owner.traits.role !== undefined);
    return this.#index
      .fields(owner)
      .filter((field) => 'target' in field && this.#partial.has(field.target) && isHeld(field))
      .map(({ name }) => name);
  }

  #link(field: Field): string[] {
    const { holds } = field.traits;
    const end =
      field.kind === 'inverse' && (holds === 'links' || holds === 'inverseLinks') && this.#index.farEnd(field);
    return end ? [`${field.name}.${end.name}`] : [];
  }
}

function isLazy({ kind, traits }: Field): boolean {
  if (kind === 'scalar') return traits.lazy === true;
  if (kind === 'formula' || kind === 'embedded' || traits.invented || traits.role !== undefined) return false;
  return !traits.eager && traits.holds !== 'secondary' && traits.holds !== 'subclass';
}

/** Whether an insert fails unless the application has set the field. */
function needsValue(field: Field): boolean {
  const { required, optional, insertable, mapsId, nullable } = field.traits;
  if (field.kind === 'reference') {
    const isNeverNull = !optional && !nullable && field.columns.every(({ column }) => !column.nullable);
    return mapsId !== undefined || (insertable !== false && (required ?? isNeverNull));
  }
  if (field.kind !== 'scalar' || insertable === false) return false;
  const {
    version,
    generated,
    initial = field.traits.storedInitial,
    assigned,
    startsNull,
    autoIncrement = field.column.autoIncrement,
  } = field.traits;
  const hasDefault = !startsNull && (field.traits.default ?? field.column.default) !== undefined;
  const isMade = (generated !== undefined && generated.kind !== 'custom') || (autoIncrement === true && !assigned);
  return (
    (required ?? (!field.column.nullable && !nullable)) && !version && !isMade && !hasDefault && initial === undefined
  );
}
