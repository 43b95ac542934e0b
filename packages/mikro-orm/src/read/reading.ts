import {
  type Converter,
  DEFAULT_SETTINGS,
  type Diagnostic,
  type Dialect,
  DIALECTS,
  dialectWithin,
  type EmbeddableClass,
  type Enum,
  layoutDiagnostics,
  type ModelFacts,
  modelSchemas,
  NameScope,
  type Outcome,
  type Place,
  readClassFacts,
  readFieldFacts,
  readModelFacts,
  type Settings,
} from '@jpa-bridge/core/internal';
import { mikroOrmDiagnostics } from '../diagnostics.ts';
import type { EntityFacts, PropertyFacts } from '../facts.ts';
import { DATABASES } from '../databases.ts';
import { allMetadata, type Locate, type Meta, type MetadataSource, type Prop, rawFacts } from './metadata.ts';

/** What the parts of one reading share. */
export class Reading {
  readonly source: MetadataSource;
  readonly metas: readonly Meta[];
  readonly modelFacts: ModelFacts | undefined;
  readonly settings: Settings;
  /** Undefined for a database that has no dialect here. */
  readonly ownDialect: Dialect | undefined;
  readonly names = new NameScope({ ignoreCase: true });
  readonly enums = new Map<string, Enum>();
  readonly converters = new Map<string, Converter>();
  readonly embeddables: EmbeddableClass[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly #locate: Locate;
  readonly #reported = new Set<string>();

  constructor(source: MetadataSource, locate: Locate) {
    this.source = source;
    this.#locate = locate;
    this.metas = allMetadata(source);
    for (const { className } of this.metas) this.names.claim(className);
    const stated = this.metas.map((meta) => rawFacts(meta, 'jpaModel')).find((facts) => facts !== undefined);
    this.modelFacts = this.take(readModelFacts(stated, {}));
    for (const type of this.modelFacts?.enums ?? []) this.enums.set(type.name, type);
    for (const converter of this.modelFacts?.converters ?? []) this.converters.set(converter.name, converter);

    const instance = source.config.getDriver().getPlatform();
    const platform = instance.constructor.name;
    // Version 6 has no default URL here.
    const marks = `${platform} ${instance.getDefaultClientUrl?.()}`;
    const family = DIALECTS.find((dialect) => DATABASES[dialect].marks.test(marks));
    this.ownDialect = family && dialectWithin(family, this.modelFacts?.settings.dialect);
    this.settings = { ...(this.modelFacts?.settings ?? DEFAULT_SETTINGS), dialect: this.ownDialect ?? 'postgresql' };
    if (this.ownDialect === undefined) {
      this.report(
        mikroOrmDiagnostics.create('mikro-orm-other-database', {}, { platform: platform.replace(/Platform$/, '') }),
      );
    }
  }

  /** The copy in the storage. A reference from other metadata may lead to an earlier one. */
  current(meta: Meta | undefined): Meta | undefined {
    return (
      meta &&
      (this.source.getMetadata().find(meta.class) ?? this.metas.find(({ className }) => className === meta.className))
    );
  }

  place(meta: Meta, prop?: Prop): Place {
    const name = prop?.embedded?.join('.') ?? prop?.name;
    return {
      subject: name ? `${meta.className}.${name}` : meta.className,
      location: this.#locate(meta.className, name),
    };
  }

  notCarried(place: Place, what: string): undefined {
    this.report(mikroOrmDiagnostics.create('mikro-orm-not-carried', place, { what }));
    return undefined;
  }

  propertyFacts(meta: Meta, prop: Prop): PropertyFacts {
    const data = rawFacts(prop);
    if (data === undefined) return {};
    const { columns, ...traits } = data as Record<string, unknown>;
    const place = this.place(meta, prop);
    const { z, column } = modelSchemas();
    const checked = columns === undefined ? undefined : z.array(column).safeParse(columns);
    if (checked?.error) this.#reportFacts(place, 'columns: expected a list of columns');
    return { ...this.take(readFieldFacts(traits, place)), columns: checked?.data };
  }

  entityFacts(meta: Meta): EntityFacts {
    const data = rawFacts(meta);
    if (data === undefined) return {};
    const { assumedUnique = [], defaultSchema: _, ...traits } = data as Record<string, unknown>;
    const isList = Array.isArray(assumedUnique) && assumedUnique.every((name) => typeof name === 'string');
    if (!isList) this.#reportFacts(this.place(meta), 'assumedUnique: expected a list of column names');
    return { ...this.take(readClassFacts(traits, this.place(meta))), assumedUnique: isList ? assumedUnique : [] };
  }

  take<T>({ value, diagnostics }: Outcome<T>): T {
    for (const diagnostic of diagnostics) this.report(diagnostic);
    return value;
  }

  report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.subject} ${diagnostic.message}`;
    if (!this.#reported.has(key)) this.diagnostics.push(diagnostic);
    this.#reported.add(key);
  }

  #reportFacts(place: Place, problem: string): void {
    this.report(layoutDiagnostics.create('facts-invalid', place, { problem }));
  }
}
