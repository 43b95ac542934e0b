import { defineDiagnostics } from '../diagnostics/index.ts';

interface ForOrm {
  readonly orm: string;
}

interface StandInKey {
  readonly table: string;
  readonly key: readonly string[];
  readonly isEntity: boolean;
}

export const layoutDiagnostics = defineDiagnostics({
  'attribute-without-field': {
    severity: 'warning',
    summary: 'The ORM cannot hold an attribute, so only its columns have fields.',
    explain: ({ orm, reason }: ForOrm & { readonly reason: string }) => ({
      message: `has no field of its own in ${orm}, because ${reason}.`,
      fix: 'Read and write its columns through the fields that map them. The attribute is kept as a fact on the class.',
    }),
  },
  'callback-needs-manager': {
    severity: 'warning',
    summary: 'A callback is translated, but only the entity manager runs it.',
    explain: ({ orm }: ForOrm) => ({
      message: `is translated, and the entity manager runs it. The calls of ${orm} itself do not.`,
      fix: 'Write these entities through the entity manager, or set the values yourself.',
    }),
  },
  'inheritance-emulated': {
    severity: 'note',
    summary: 'The ORM lacks an inheritance strategy, so the same tables are mapped without it.',
    explain: ({ orm, mapping, fix }: ForOrm & { readonly mapping: string; readonly fix: string }) => ({
      message: `is the root of a hierarchy that ${orm} cannot map as JPA does, so ${mapping}.`,
      fix,
    }),
  },
  'entity-shares-class': {
    severity: 'warning',
    summary: 'Two entities map one table, and the ORM allows only one class for it.',
    explain: ({ orm, host }: ForOrm & { readonly host: string }) => ({
      message: `maps the same table as ${host}, and ${orm} allows one model for a table.`,
      fix: `Use ${host} for both.`,
    }),
  },
  'table-without-key': {
    severity: 'note',
    summary: 'A table has no primary key, so the ORM is given a stand-in.',
    explain: ({ orm, table, key, isEntity }: ForOrm & StandInKey) => ({
      message: `lies in ${table}, which has no primary key. ${orm} needs one and is told (${key.join(', ')}), so it cannot tell apart rows that agree there.`,
      fix: isEntity
        ? 'Make sure that no two rows agree there: an update or delete would reach them all.'
        : 'If such rows occur, replace the collection as a whole instead of changing single rows. Do not let a migration add the key.',
    }),
  },
  'soft-delete-needs-manager': {
    severity: 'warning',
    summary: "Only the entity manager keeps a soft delete or a restriction, and the ORM's own API does not.",
    explain: ({ orm, shows, deletes }: ForOrm & { readonly shows: boolean; readonly deletes: boolean }) => ({
      message: `has rules that ${orm}'s own API does not keep: it ${[shows && 'shows the rows that Java hides', deletes && 'deletes for good what Java only flags'].filter(Boolean).join(', and ')}.`,
      fix: 'Go through the entity manager, which keeps them. In plain code, filter and flag the rows yourself.',
    }),
  },
  'facts-invalid': {
    severity: 'error',
    summary: 'The JPA facts beside a field or class are malformed, or no longer fit the code around them.',
    explain: ({ problem }: { readonly problem: string }) => ({
      message: `has JPA facts that cannot be used: ${problem}.`,
      fix: 'Correct the facts, or delete them to keep only what the ORM itself states.',
    }),
  },
});
