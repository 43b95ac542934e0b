// The signatures of the methods that `JpaRepository` has.
import type { TypeRef } from '@jpa-bridge/core/internal';
import type { ArgumentKind } from '../repository.ts';
import { elementOf, specialRole } from './java-types.ts';
import { argumentKindOf } from './parameters.ts';
import { arrayOf, type ScriptTypes } from './script-types.ts';
import type { MethodSource } from './statement.ts';

type Role = 'entity' | 'entities' | 'id' | 'ids' | 'sort' | 'pageable';

export interface Inherited {
  readonly name: string;
  readonly role?: Role;
  readonly returns: 'saved' | 'allSaved' | 'entity' | 'optional' | 'list' | 'page' | 'boolean' | 'number' | 'void';
}

const method = (name: string, returns: Inherited['returns'], role?: Role): Inherited => ({ name, role, returns });

export const INHERITED: readonly Inherited[] = [
  method('save', 'saved', 'entity'),
  method('saveAndFlush', 'saved', 'entity'),
  method('saveAll', 'allSaved', 'entities'),
  method('saveAllAndFlush', 'allSaved', 'entities'),
  method('flush', 'void'),
  method('findById', 'optional', 'id'),
  method('getReferenceById', 'entity', 'id'),
  method('existsById', 'boolean', 'id'),
  method('findAll', 'list'),
  method('findAll', 'list', 'sort'),
  method('findAll', 'page', 'pageable'),
  method('findAllById', 'list', 'ids'),
  method('count', 'number'),
  method('deleteById', 'void', 'id'),
  method('deleteAllById', 'void', 'ids'),
  method('deleteAllByIdInBatch', 'void', 'ids'),
  method('delete', 'void', 'entity'),
  method('deleteAll', 'void'),
  method('deleteAll', 'void', 'entities'),
  method('deleteAllInBatch', 'void'),
  method('deleteAllInBatch', 'void', 'entities'),
];

type Repository = Pick<MethodSource, 'project' | 'repository' | 'entity'>;

/** The inherited method that this one declares again, if any. */
export function redeclaredBy({ method: { name, parameters }, repository }: MethodSource): Inherited | undefined {
  const boxed = (type: TypeRef | undefined): string | undefined =>
    type && 'name' in type ? type.name.replace('java.lang.', '').toLowerCase().replace('integer', 'int') : undefined;
  const isId = (type: TypeRef | undefined): boolean => type !== undefined && boxed(type) === boxed(repository.id);
  const isEntity = (type: TypeRef | undefined): boolean =>
    type?.kind === 'class' && repository.domain.includes(type.name);
  const [first, second] = parameters.map(({ type }) => type);
  const hasRole = (role: Role | undefined): boolean => {
    if (role === undefined || first === undefined) return role === undefined && first === undefined;
    if (role === 'sort' || role === 'pageable') return specialRole(first) === role;
    const isMany = role.endsWith('s');
    return (role.startsWith('id') ? isId : isEntity)(isMany ? elementOf(first) : first);
  };
  return second ? undefined : INHERITED.find((each) => each.name === name && hasRole(each.role));
}

export function kindsOf({ role }: Inherited, { project, repository }: Repository): ArgumentKind[] {
  if (role === undefined) return [];
  if (role === 'id') return [argumentKindOf(repository.id, project)];
  return [role === 'entity' ? 'object' : role === 'entities' || role === 'ids' ? 'array' : role];
}

/** All that follows the method's name. */
export function signatureOf(
  { role, returns }: Inherited,
  { entity }: Repository,
  types: ScriptTypes,
  variable: string | undefined = role,
): string {
  const isGeneric = returns === 'saved' || returns === 'allSaved';
  const own = (): string => (isGeneric ? 'Saved' : types.entity(entity));
  const parameter = {
    entity: own,
    entities: () => `Iterable<${own()}>`,
    id: () => types.id(entity),
    ids: () => `Iterable<${types.id(entity)}>`,
    sort: () => types.runtime('Sort'),
    pageable: () => types.runtime('Pageable'),
  };
  const result = {
    saved: own,
    entity: own,
    optional: () => `${own()} | null`,
    allSaved: () => arrayOf(own()),
    list: () => arrayOf(own()),
    page: () => `${types.runtime('Page')}<${own()}>`,
    boolean: () => returns,
    number: () => returns,
    void: () => returns,
  };
  const generic = isGeneric ? `<Saved extends ${types.entity(entity)}>` : '';
  return `${generic}(${role ? `${variable}: ${parameter[role]()}` : ''}): Promise<${result[returns]()}>`;
}
