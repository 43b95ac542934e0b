import {
  type Diagnostic,
  type Dialect,
  type Layout,
  LayoutIndex,
  type Model,
  ModelIndex,
  TypeFacts,
  typeNamer,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import { features } from '../features.ts';
import { RelationPlan } from './relation-plan.ts';

/** What printing any one class needs to know of the whole layout. */
export class Writing {
  readonly model: ModelIndex;
  readonly index: LayoutIndex;
  readonly typeFacts: TypeFacts;
  readonly dialect: Dialect;
  /** TypeORM cannot save an entity whose key is a bigint, so a `long` is the string that its drivers give. */
  readonly long: 'string' | 'number';
  readonly relations: RelationPlan;
  readonly diagnostics: Diagnostic[] = [];
  /** The TypeScript name of an enum or a converter. */
  readonly typeName: (name: string) => string;

  constructor(model: Model, layout: Layout, options: WriteOptions) {
    this.model = new ModelIndex(model);
    this.index = new LayoutIndex(layout);
    this.typeFacts = new TypeFacts(this.index, features);
    this.dialect = layout.settings.dialect;
    this.long = options.long === 'number' ? 'number' : 'string';
    this.relations = new RelationPlan(this.index);
    this.typeName = typeNamer(layout, features);
  }
}
