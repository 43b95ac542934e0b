import type { SourceLocation } from '../diagnostics/index.ts';
import { isSameFamily } from '../dialect/index.ts';
import { sameData } from '../layout/data.ts';
import {
  type Converter,
  type Enum,
  type EnumConstant,
  type FetchPlan,
  type JavaType,
  type Model,
  type NamedQuery,
  type Settings,
  zonesOf,
} from '../model/index.ts';
import {
  compareText,
  type DifferenceEffect,
  ignored,
  matched,
  properties,
  type Rule,
  unordered,
  whole,
} from './compare.ts';
import { behaviour, database, ELEMENT, entity, JAVA_TYPE, valueType } from './entity-rules.ts';
import { Owners } from './owners.ts';
import { withPlainDefaults } from './plain-defaults.ts';
import { sequences, tables } from './table-rules.ts';

/** One thing that two models say differently. */
export interface Difference {
  /** `Entity.attribute`, the name of a type, `settings`, or `table x` and `sequence x` where no attribute owns it. */
  readonly subject: string;
  /** What differs, such as `fetch`, `link.columns` or `column owners.city.nullable`. */
  readonly property: string;
  readonly effect: DifferenceEffect;
  /** The first model's value, for people to read. Absent when it has none. */
  readonly a?: string;
  /** The second model's value. */
  readonly b?: string;
  /** Where each model declares the subject, if it knows. */
  readonly locations: { readonly a?: SourceLocation; readonly b?: SourceLocation };
}

function named<Type extends JavaType>(property: string, rule: Rule<Type>): Rule<readonly Type[]> {
  return matched<Type>({
    key: ({ name }) => name,
    enter: ({ name }) => ({ subject: name }),
    missing: { property, effect: 'behaviour', show: () => 'present' },
    rule,
  });
}

/** Their order counts: it is what an ordinal column stores. */
const constants: Rule<readonly EnumConstant[]> = (a, b, scope) => {
  const meaning = (list: typeof a): typeof a => list?.map(({ doc: _doc, ...constant }) => constant);
  const show = (list: readonly EnumConstant[]): string =>
    list.map(({ name, value }) => (value === undefined ? name : `${name} = ${JSON.stringify(value)}`)).join(', ');
  whole('database', show)(meaning(a), meaning(b), scope);
};

const settings = properties<Settings>({
  provider: behaviour,
  naming: behaviour,
  // Where MySQL and MariaDB make another schema of one mapping, the tables and sequences show it.
  dialect: (a, b, scope) => database(a, a && b && isSameFamily(a, b) ? a : b, scope),
  timeZone: database,
  jvmTimeZone: database,
});

/** A zone that is left out equals its default. */
function withZones(given: Settings | undefined): Settings | undefined {
  return given && { ...given, timeZone: zonesOf(given).stored, jvmTimeZone: zonesOf(given).jvm };
}

/** Only some formats hold a converter's logic. The others have none, or a scaffold that stands for any. */
const logic: Rule<Converter['logic']> = (a, b, scope) => {
  if (![a, b].some(isScaffold)) behaviour(a, b, scope);
};

function isScaffold(given: Converter['logic']): boolean {
  const passesThrough = {
    cases: [{ when: { kind: 'null' }, gives: { kind: 'constant', value: null } }],
    otherwise: { kind: 'steps', steps: [] },
  };
  if (given === undefined) return true;
  return (
    given.held.kind === 'basic' && sameData([given.toDatabase, given.fromDatabase], [passesThrough, passesThrough])
  );
}

const model = properties<Model>({
  settings: (a, b, scope) => settings(withZones(a), withZones(b), { ...scope, subject: 'settings', property: '' }),
  entities: named('entity', entity),
  embeddables: named('embeddable', properties<JavaType>(JAVA_TYPE)),
  // They hold nothing but what `Entity.mappedSuperclass` points at, and that carries no meaning.
  mappedSuperclasses: ignored,
  enums: named('enum', properties<Enum>({ ...JAVA_TYPE, constants })),
  converters: named(
    'converter',
    properties<Converter>({ ...JAVA_TYPE, attributeType: ignored, databaseType: valueType, logic }),
  ),
  tables,
  sequences,
  namedQueries: named(
    'named query',
    properties<NamedQuery>({
      ...ELEMENT,
      query: behaviour,
      native: behaviour,
      resultEntity: behaviour,
      lockMode: behaviour,
    }),
  ),
  fetchPlans: named(
    'fetch plan',
    properties<FetchPlan>({ ...ELEMENT, entity: behaviour, paths: unordered('behaviour') }),
  ),
  unmapped: ignored,
});

/**
 * Lists the differences in meaning, sorted by subject. None means that both models have the same database and the same
 * behaviour. Order, source locations, doc comments and how the Java was spelled do not count.
 */
export function diffModels(a: Model, b: Model): Difference[] {
  const differences: Difference[] = [];
  const owners = [new Owners(a), new Owners(b)] as const;
  model(withPlainDefaults(a), withPlainDefaults(b), {
    subject: 'model',
    property: '',
    run: {
      dialects: [a.settings.dialect, b.settings.dialect],
      owner: (table, columns) => owners[0].of(table, columns) ?? owners[1].of(table, columns),
      report({ subject, property }, effect, left, right) {
        const locations = present({ a: owners[0].location(subject), b: owners[1].location(subject) });
        differences.push({ subject, property, effect, ...present({ a: left, b: right }), locations });
      },
    },
  });
  return differences.sort((x, y) => compareText(x.subject, y.subject) || compareText(x.property, y.property));
}

function present<Value>({ a, b }: { a: Value | undefined; b: Value | undefined }): { a?: Value; b?: Value } {
  return { ...(a === undefined ? {} : { a }), ...(b === undefined ? {} : { b }) };
}

/** `Owner.city: column owners.city.nullable: true -> false (database)`. */
export function formatDifference({ subject, property, effect, a = '(none)', b = '(none)' }: Difference): string {
  return `${subject}: ${property}: ${a} -> ${b} (${effect})`;
}
