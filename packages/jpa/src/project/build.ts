/** What a module's Maven or Gradle files say, as far as it bears on the settings. */
export interface Build {
  /** What other modules call it. */
  readonly name?: string;
  readonly dependencies: readonly Dependency[];
  /** Versions that a parent, a platform or a plugin fixes, by `group:artifact`. They add no dependency. */
  readonly managed: readonly Dependency[];
  /** Maven's properties, and Gradle's variables. */
  readonly variables: Readonly<Record<string, string>>;
  /** Absolute. Only those that the build spells out. */
  readonly sourceFolders: readonly string[];
}

export interface Dependency {
  /** `group:artifact`; the group is empty for a Gradle project. */
  readonly id: string;
  /** It may hold variables. */
  readonly version?: string;
  readonly file: string;
  /** It stands in a version catalogue or in a Maven profile that is off by default, and so may not be used. */
  readonly optional?: boolean;
  /** The id of the Maven profile that it stands in. */
  readonly profile?: string;
}
