import type { Abstract } from '@nestjs/common';

/** A class, so that a constructor's parameter needs only its type. Each ORM's entry gives it that type. */
export abstract class JpaEntityManager {}

/** The token of the manager of the module with that name, for `@Inject` and for tests. */
export function getJpaEntityManagerToken(name?: string): Abstract<unknown> | string {
  return name === undefined ? JpaEntityManager : `${name}JpaEntityManager`;
}
