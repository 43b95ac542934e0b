import { compact, type DeclaredClass, type DeclaredMember, type DeclaredTable } from '@jpa-bridge/core/internal';
import {} from './cursor.ts';
import type { MappingFile } from './mapping-file.ts';

/** A file's `<schema>` and `<catalog>` hold for each table of its classes, also one that is never mentioned. */
export function withFileSchema(type: DeclaredClass, file: MappingFile, hasTable: boolean): DeclaredClass {
  if (file.schema === undefined && file.catalog === undefined) return type;
  const place = <Table extends DeclaredTable>(table: Table): Table =>
    compact({ ...table, schema: table.schema ?? file.schema, catalog: table.catalog ?? file.catalog });
  const placeMember = (member: DeclaredMember): DeclaredMember => {
    const { mapping, location } = member;
    const relation = mapping.relations?.[0];
    const implicitJoinTable = relation?.kind.endsWith('Many') && relation.mappedBy === undefined && !mapping.join;
    const tables = compact({
      joinTable: mapping.joinTable || implicitJoinTable ? place(mapping.joinTable ?? { location }) : undefined,
      collectionTable: mapping.elementCollection && place(mapping.collectionTable ?? { location }),
    });
    return { ...member, mapping: { ...mapping, ...tables } };
  };
  return compact({
    ...type,
    table: hasTable ? place(type.table ?? { location: type.location }) : type.table,
    secondaryTables: type.secondaryTables?.map(place),
    members: type.members.map(placeMember),
  });
}
