export const providers = ['hibernate', 'hibernate5', 'eclipselink', 'openjpa'] as const;
export type Provider = (typeof providers)[number];

export interface TargetSettings {
  readonly provider: Provider;
  readonly naming: 'jpa' | 'spring';
  /** `mysql` is recorded on MariaDB. */
  readonly dialect: 'postgresql' | 'mysql';
  /** Hibernate is told that the server is MySQL itself, which has no sequences and no UUID type. */
  readonly mysqlServer?: 'mysql';
}

/** Every setting that schemas are recorded under. */
export const targets = {
  hibernate: { provider: 'hibernate', naming: 'jpa', dialect: 'postgresql' },
  'hibernate-spring': { provider: 'hibernate', naming: 'spring', dialect: 'postgresql' },
  'hibernate-mysql': { provider: 'hibernate', naming: 'jpa', dialect: 'mysql' },
  'hibernate-mysql-server': { provider: 'hibernate', naming: 'jpa', dialect: 'mysql', mysqlServer: 'mysql' },
  hibernate5: { provider: 'hibernate5', naming: 'jpa', dialect: 'postgresql' },
  'hibernate5-spring': { provider: 'hibernate5', naming: 'spring', dialect: 'postgresql' },
  'hibernate5-mysql': { provider: 'hibernate5', naming: 'jpa', dialect: 'mysql' },
  eclipselink: { provider: 'eclipselink', naming: 'jpa', dialect: 'postgresql' },
  'eclipselink-mysql': { provider: 'eclipselink', naming: 'jpa', dialect: 'mysql' },
  openjpa: { provider: 'openjpa', naming: 'jpa', dialect: 'postgresql' },
  'openjpa-mysql': { provider: 'openjpa', naming: 'jpa', dialect: 'mysql' },
} as const satisfies Record<string, TargetSettings>;

export type Target = keyof typeof targets;
export const targetNames = Object.keys(targets) as Target[];
