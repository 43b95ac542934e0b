import type { Diagnostic, Provider } from '@jpa-bridge/core/internal';
import { projectDiagnostics } from './diagnostics.ts';
import type { Evidence } from './evidence.ts';

/** The settings that change a schema or stored data and that the resolver does not follow, with the values that do. */
const UNFOLLOWED: readonly RegExp[] = [
  /^hibernate\.(?:use_nationalized_character_data|auto_quote_keyword|create_empty_composites\.enabled)=true$/,
  /^hibernate\.discriminator\.(?:implicit|ignore_explicit)_for_joined=true$/,
  /^hibernate\.type\.prefer_native_enum_types=true$/,
  /^hibernate\.type\.preferred_(?:array|enum)_jdbc_type=/,
  /^hibernate\.timezone\.default_storage=(?!default$|normalize$)/i,
  /^hibernate\.jdbc\.time_zone=(?!(?:Etc\/)?(?:UTC|GMT|Z)$)/,
  /^hibernate\.mapping\.default_list_semantics=list$/i,
  /^hibernate\.hbm2ddl\.default_constraint_mode=no_constraint$/i,
  /^hibernate\.(?:ejb\.naming_strategy|(?:ejb|session_factory)\.interceptor|tenant_identifier_resolver)=/,
  /^eclipselink\.(?:session\.customizer|descriptor\.customizer\.\w+)=/,
  /^openjpa\.(?:jdbc\.MappingDefaults|Sequence|InverseManager)=(?!false$|jpa$)/,
];

export function reportUnfollowed({ properties }: Evidence, provider: Provider): Diagnostic[] {
  const prefix = provider.replace(/\d$/, '');
  return [...properties]
    .filter(
      ([name, { value }]) => name.startsWith(prefix) && UNFOLLOWED.some((pattern) => pattern.test(`${name}=${value}`)),
    )
    .map(([name, { value, location }]) =>
      projectDiagnostics.create('property-not-carried', { location }, { name, value }),
    );
}
