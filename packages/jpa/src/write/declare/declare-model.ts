import {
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
import { type Context, javaClass } from './context.ts';
import { packageOf, withJavaNames } from './java-names.ts';
import { Plan, Trial } from './plan.ts';
import { declareConverters, declareEnums } from './shells.ts';
import { spell } from './sql-names.ts';
import { unitDefaultsOf } from './unit-defaults.ts';

const DEFAULT_PACKAGE = 'model';

export interface Declared {
  /** The model with names that Java allows. */
  readonly model: Model;
  readonly declarations: Declarations;
}

/** The reverse of `resolveModel`: declarations that say no more than they must to give this model again. */
export function declareModel(original: Model, format: Context['format']): Outcome<Declared> {
  const { value: model, diagnostics } = withJavaNames(original);
  const context = contextOf(model, format);
  const fixed = {
    enums: declareEnums(model, context),
    converters: declareConverters(model, context),
    generators: [],
    defaults: unitDefaultsOf(model),
  };
  let declarations: Declarations;
  do declarations = { ...fixed, classes: declareClasses(context) };
  while (context.plan.advance(new Trial(resolveModel(declarations, model.settings).value)));
  return { value: { model, declarations }, diagnostics };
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
export function shortfalls({ model, declarations }: Declared): Diagnostic[] {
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
  return [
    ...errors.map((error) => writeDiagnostics.create('jpa-invalid-mapping', { subject: error.subject }, error)),
    ...diffModels(model, resolved.value).map((difference) =>
      writeDiagnostics.create(
        'jpa-no-counterpart',
        { subject: difference.subject, location: difference.locations.a },
        difference,
      ),
    ),
    ...generators,
  ];
}
