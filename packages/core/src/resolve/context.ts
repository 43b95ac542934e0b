import type { DeclaredClass, DeclaredConverter, DeclaredEnum, UnitDefaults } from '../declared/index.ts';
import type { Settings } from '../model/index.ts';
import type { Report } from './diagnostics.ts';
import type { Profile } from './profiles/profile.ts';

/** What every pass may consult. Reporting is the only effect that a pass has. */
export interface Context {
  readonly settings: Settings;
  readonly profile: Profile;
  readonly defaults: UnitDefaults;
  readonly types: TypeIndex;
  readonly report: Report;
}

/** The declared types by qualified name. No class here is its own ancestor. */
export interface TypeIndex {
  readonly classes: ReadonlyMap<string, DeclaredClass>;
  readonly enums: ReadonlyMap<string, DeclaredEnum>;
  readonly converters: ReadonlyMap<string, DeclaredConverter>;
  /** The converters that apply by themselves, by the erasure of the type that they convert. */
  readonly autoApplied: ReadonlyMap<string, readonly DeclaredConverter[]>;
  /** The name that a type has in the model. */
  nameOf(type: { readonly name: string }): string;
}
