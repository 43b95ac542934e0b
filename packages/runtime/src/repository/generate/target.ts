import type {
  Formatter,
  ImportExtension,
  Layout,
  OrmFeatures,
  ScalarField,
  ScriptImports,
  ValueType,
} from '@jpa-bridge/core/internal';

/** What differs between the repositories of one ORM and those of another: their imports and their types. */
export interface RepositoryTarget {
  /** The adapter's package, which exports the runtime. */
  readonly package: string;
  readonly layout: Layout;
  readonly features: OrmFeatures;
  /** The module that exports the types of the classes and enums, as seen from the folder `repositories`. */
  readonly entities: string;
  readonly importExtension: ImportExtension | undefined;
  /** The adapter brings the formatter, so that no bundler finds it through the runtime. */
  readonly loadFormatter: () => Promise<Formatter>;
  /** What that module calls one of the layout's classes or enums. */
  typeName(name: string): string;
  /** The type of the entity manager. */
  manager(imports: ScriptImports): string;
  /** How an entity usually holds a value of this type, which is no enum and no array. */
  valueType(type: ValueType, imports: ScriptImports): string;
  /** Whether the field holds its value in that way. If not, its type is taken from its class. */
  isUsual(field: ScalarField): boolean;
}
