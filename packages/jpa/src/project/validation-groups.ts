import { USUAL_GROUPS, type ValidationGroups } from '@jpa-bridge/core/internal';
import { Annotations } from '../java/mapping/annotations.ts';
import { classContext } from '../java/mapping/class.ts';
import { modernName } from '../java/symbols/library-names.ts';
import { headerScope } from '../java/symbols/names.ts';
import type { Symbols } from '../java/symbols/symbols.ts';
import type { Evidence } from './evidence.ts';

const EVENTS = { insert: 'pre-persist', update: 'pre-update', delete: 'pre-remove' } as const;

function setting({ properties }: Evidence, name: string): string | undefined {
  return ['jakarta', 'javax']
    .map((prefix) => properties.get(`${prefix}.persistence.validation.${name}`)?.value)
    .find((value) => value !== undefined);
}

/** In upper case. */
export function validationMode(evidence: Evidence): string {
  return (evidence.unit?.validationMode ?? (setting(evidence, 'mode') || 'AUTO')).toUpperCase();
}

/** The groups that the unit names, if they are not the usual ones. */
export function detectGroups(evidence: Evidence): ValidationGroups | undefined {
  // Hibernate's own mode, in which constraints only shape the schema.
  if (validationMode(evidence) === 'DDL') return { insert: [], update: [], delete: [] };
  if (Object.values(EVENTS).every((event) => setting(evidence, `group.${event}`) === undefined)) return undefined;
  return eachOf((statement) => {
    const names = setting(evidence, `group.${EVENTS[statement]}`);
    return names === undefined ? USUAL_GROUPS[statement] : (names.match(/[^\s,]+/g) ?? []);
  });
}

/** Adds the groups that these extend, and the members of sequences. */
export function withInheritedGroups(groups: ValidationGroups, symbols: Symbols): ValidationGroups {
  const { names } = symbols;
  return eachOf((statement) => {
    const all = new Set(groups[statement].map((name) => modernName(name.replaceAll('$', '.'))));
    for (const name of all) {
      const type = names.findAnywhere(name);
      if (!type) continue;
      const sequence = new Annotations(type.annotations, classContext(type, symbols)).all.find(
        ({ simpleName }) => simpleName === 'GroupSequence',
      );
      const others = [
        ...type.interfaces.map(({ parts }) => names.resolve(parts, headerScope(type))),
        ...(sequence?.classNames() ?? []),
      ];
      for (const other of others) all.add(modernName(other));
    }
    return [...all];
  });
}

function eachOf(groupsOf: (statement: keyof ValidationGroups) => readonly string[]): ValidationGroups {
  return { insert: groupsOf('insert'), update: groupsOf('update'), delete: groupsOf('delete') };
}
