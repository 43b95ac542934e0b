import type { Declarations, DeclaredClass, Located } from '../declared/index.ts';
import type { TypeIndex } from './context.ts';
import type { Report } from './diagnostics.ts';
import { erasure } from './properties/java-types.ts';
import { groupBy } from './support.ts';

interface NamedType extends Located {
  readonly name: string;
  readonly simpleName: string;
}

/** Indexes the declared types, cuts inheritance cycles, and gives each type a name of its own. */
export function indexTypes(declarations: Declarations, report: Report): TypeIndex {
  const classes = withinDepth(withoutCycles(byName(declarations.classes, report), report), report);
  const enums = byName(declarations.enums, report);
  const converters = byName(declarations.converters, report);
  const ofKind = (kind: DeclaredClass['kind']): DeclaredClass[] =>
    [...classes.values()].filter((type) => type.kind === kind);
  const entities = ofKind('entity');
  const names = uniqueNames([
    entities,
    ofKind('embeddable'),
    enums,
    ofKind('mappedSuperclass'),
    converters,
    ofKind('unmapped'),
  ]);
  const nameOf = (type: { readonly name: string }): string => names.get(type.name) ?? type.name;
  for (const entity of entities) {
    if (nameOf(entity) === entity.simpleName) continue;
    report('renamed-entity', { subject: nameOf(entity), location: entity.location }, entity);
  }
  const automatic = [...converters.values()].filter((converter) => converter.autoApply);
  const autoApplied = groupBy(automatic, (converter) => erasure(converter.attributeType));
  return { classes, enums, converters, autoApplied, nameOf };
}

function byName<T extends NamedType>(types: readonly T[], report: Report): Map<string, T> {
  const index = new Map<string, T>();
  for (const type of types) {
    const first = index.get(type.name);
    if (!first) index.set(type.name, type);
    else report('type-declared-twice', { subject: type.simpleName, location: type.location }, first.location);
  }
  return index;
}

function withoutCycles(classes: ReadonlyMap<string, DeclaredClass>, report: Report): Map<string, DeclaredClass> {
  const result = new Map(classes);
  const seen = new Set<DeclaredClass>();
  for (const start of classes.values()) {
    const trail: DeclaredClass[] = [];
    let type: DeclaredClass | undefined = start;
    for (; type && !seen.has(type); type = classes.get(type.superclass?.name ?? '')) {
      seen.add(type);
      trail.push(type);
    }
    if (!type || !trail.includes(type)) continue;
    const cycle = [...trail.slice(trail.indexOf(type)), type].map((member) => member.simpleName);
    report('cyclic-inheritance', { subject: type.simpleName, location: type.location }, { cycle });
    result.set(type.name, { ...type, superclass: undefined });
  }
  return result;
}

const DEEPEST_INHERITANCE = 100;

function withinDepth(classes: Map<string, DeclaredClass>, report: Report): Map<string, DeclaredClass> {
  for (const start of classes.values()) {
    let ancestor: DeclaredClass | undefined = start;
    for (let depth = 0; ancestor && depth <= DEEPEST_INHERITANCE; depth++)
      ancestor = classes.get(ancestor.superclass?.name ?? '');
    if (!ancestor) continue;
    report('inheritance-too-deep', { subject: start.simpleName, location: start.location }, {});
    classes.set(start.name, { ...start, superclass: undefined });
  }
  return classes;
}

/** Earlier groups have first choice. Within a group the qualified name decides, so the order of files does not. */
function uniqueNames(groups: readonly { values(): Iterable<NamedType> }[]): Map<string, string> {
  const types = groups.flatMap((group) => [...group.values()].sort((a, b) => (a.name < b.name ? -1 : 1)));
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const assign = (type: NamedType, name: string): void => {
    names.set(type.name, name);
    taken.add(name);
  };
  for (const type of types) if (!taken.has(type.simpleName)) assign(type, type.simpleName);
  const namesakes = groupBy(types, (type) => type.simpleName);
  for (const type of types) {
    if (names.has(type.name)) continue;
    const base = qualifier(type, namesakes.get(type.simpleName)?.[0] ?? type) + type.simpleName;
    let name = base;
    for (let suffix = 2; taken.has(name); suffix++) name = `${base}${suffix}`;
    assign(type, name);
  }
  return names;
}

/** The innermost package or outer class that tells a type from its namesake. */
function qualifier(type: NamedType, namesake: NamedType): string {
  const shared = new Set(namesake.name.split('.'));
  const segment = type.name.split('.').findLast((part) => !shared.has(part)) ?? '';
  return segment.charAt(0).toUpperCase() + segment.slice(1);
}
