// What the adapters build on. It is no public API and may change in any release.
export { registerManager } from './decorator/managers.ts';
export type { OrmTypes } from './entity-manager.ts';
export { manageEntities } from './manager.ts';
export type * from './port.ts';
export { plainProperties } from './state/plain-properties.ts';
export { driverError } from './sql/database-errors.ts';
export { forwarding } from './transaction/forwarding.ts';
export { checkStorable, inAttribute, jsonText } from './state/storable.ts';
export { placeholders } from './state/placeholders.ts';
export { SqlValue } from './sql/tree.ts';
export { MYSQL_OPTIONS, mysqlResult, type PgField, pgResult } from './native/drivers.ts';
export type * from './jpql/description.ts';
export { loadJpql } from './jpql/load.ts';
export { nullMeetsConverter, readNull } from './state/converted-nulls.ts';
export { generateRepositories, type GeneratedRepositories } from './repository/generate/load.ts';
export type { RepositoryTarget } from './repository/generate/target.ts';
export { isEntityData } from './json/is-entity.ts';
