export type { CodeKind, CodeToPort } from './left-to-port/index.ts';
export { type JpaProject, readJpa, type ReadJpaOptions } from './read-jpa.ts';
export { writeJava, writeOrmXml } from './write/index.ts';
