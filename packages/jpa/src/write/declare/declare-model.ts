import {
  columnUses,
  type Declarations,
  type Diagnostic,
  diffModels,
  leavesOf,
  type Model,
  ModelIndex,
  type Outcome,
  resolveModel,
} from '@jpa-bridge/core/internal';
import { writeDiagnostics } from '../diagnostics.ts';
import { declareClasses } from './classes.ts';
import { defaultShortfalls } from './column-defaults.ts';
import { withConstraints } from './constraints.ts';
import { type Context, javaClass } from './context.ts';
import { lostDetails } from './details.ts';
import { packageOf, withJavaNames } from './java-names.ts';
import { withoutImplicitNames } from './key-names.ts';
import { Plan, Trial } from './plan.ts';
import { withQueries } from './queries.ts';
import { withSharedSoftDeletes } from './row-rules.ts';
import { declareConverters, declareEnums } from './shells.ts';
import { withSingleWriters } from './single-writers.ts';
import { spell } from './sql-names.ts';
import { unitDefaultsOf } from './unit-defaults.ts';

const DEFAULT_PACKAGE = 'model';

export interface Declared {
  /** The model as Java can hold it: with legal names, and one writer for each column. */
  readonly model: Model;
  readonly declarations: Declarations;
}

/** The reverse of `resolveModel`: declarations that say no more than they must to give this model again. */
export function declareModel(original: Model, format: Context['format']): Outcome<Declared> {
  const writable = withSingleWriters(original);
  const { value: model, diagnostics: renamed } = withJavaNames(writable.value);
  const { context, declarations } = withoutImplicitNames(model, (wanted) => declare(wanted, format));
  const diagnostics = [
    ...writable.diagnostics,
    ...renamed,
    ...defaultShortfalls(context),
    ...uncreatedEnumTypes(model),
  ];
  return { value: { model, declarations: withQueries(declarations, context) }, diagnostics };
}

function declare(
  model: Model,
  format: Context['format'],
): { context: Context; declarations: Declarations; resolved: Model } {
  const context = contextOf(model, format);
  if (context.hibernate) mentionSharedColumns(context);
  const fixed = {
    enums: declareEnums(model, context),
    converters: declareConverters(model, context),
    generators: [],
    defaults: unitDefaultsOf(model),
  };
  for (;;) {
    const declarations = {
      ...fixed,
      classes: withConstraints(withSharedSoftDeletes(declareClasses(context)), context),
    };
    const resolved = resolveModel(declarations, model.settings).value;
    if (!context.plan.advance(new Trial(resolved))) return { context, declarations, resolved };
  }
}

/** Hibernate refuses a column that one attribute calls `shopId` and another `shop_id`, or that only one quotes. */
function mentionSharedColumns({ index, plan }: Context): void {
  const users = new Map<string, string>();
  for (const { subject, tables, column, role } of index.model.entities.flatMap((entity) => columnUses(index, entity))) {
    for (const table of role === 'references' ? [] : tables) {
      const key = JSON.stringify([table, column]);
      if ((users.get(key) ?? subject) !== subject) plan.mention(table, column);
      users.set(key, subject);
    }
  }
}

/** Hibernate names the type that it creates after the Java enum, with no quotes. */
function uncreatedEnumTypes({ tables, enums, settings }: Model): Diagnostic[] {
  const created = settings.provider === 'hibernate' ? enums.map(({ name }) => name.toLowerCase()) : [];
  const names = tables
    .flatMap(({ columns }) => columns)
    .flatMap(({ type }) => (type.name === 'enum' ? (type.sql ?? []) : []));
  return [...new Set(names)]
    .filter((name) => !created.includes(name))
    .map((name) => writeDiagnostics.create('jpa-enum-type', {}, { name }));
}

function contextOf(model: Model, format: Context['format']): Context {
  const { settings, entities, embeddables, mappedSuperclasses, enums, converters } = model;
  const types = [...entities, ...embeddables, ...mappedSuperclasses, ...enums, ...converters];
  const fallback = types.map(({ className }) => packageOf(className)).find(Boolean) ?? DEFAULT_PACKAGE;
  const classNames = new Map(types.map(({ name, className }) => [name, `${packageOf(className) ?? fallback}.${name}`]));
  return {
    index: new ModelIndex(model),
    settings,
    plan: new Plan(),
    format,
    hibernate: settings.provider === 'hibernate' || settings.provider === 'hibernate5',
    classOf: (name) => javaClass(classNames.get(name) ?? name),
    spell: (name) => spell(name, settings),
  };
}

/** Resolves the declarations and reports each way in which they miss the model, so nothing is lost unseen. */
export function shortfalls({ model, declarations }: Declared, format: Context['format']): Diagnostic[] {
  const resolved = resolveModel(declarations, model.settings);
  const errors = resolved.diagnostics.filter(({ severity }) => severity === 'error');
  const generators = resolved.value.entities.flatMap((entity) =>
    leavesOf(entity.attributes).flatMap(({ path, attribute }) =>
      attribute.kind === 'basic' && attribute.generated?.kind === 'custom'
        ? writeDiagnostics.create(
            'jpa-needs-code',
            { subject: `${entity.name}.${path}` },
            { kind: 'generator', name: attribute.generated.name },
          )
        : [],
    ),
  );
  const differences = diffModels(model, resolved.value);
  // An attribute's optionality follows from its column, and one warning says it.
  const columns = new Set(
    differences.filter(({ property }) => property.endsWith('.nullable')).map(({ subject }) => subject),
  );
  // A written converter passes values through, so its field starts with the column's value, which is no loss.
  const told = differences.filter(
    ({ subject, property }) =>
      (property !== 'storedInitial' || format !== 'java') && (property !== 'optional' || !columns.has(subject)),
  );
  return [
    ...errors.map((error) => writeDiagnostics.create('jpa-invalid-mapping', { subject: error.subject }, error)),
    ...told.map((difference) =>
      writeDiagnostics.create(
        'jpa-no-counterpart',
        { subject: difference.subject, location: difference.locations.a },
        difference,
      ),
    ),
    ...generators,
    ...lostDetails(model, resolved.value),
  ];
}
