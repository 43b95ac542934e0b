import type { DeclaredClass, DeclaredConverter, TypeRef } from '@jpa-bridge/core/internal';

/** The Java sources as mapping files see them. Names are qualified, with `.` or `$` before a nested class. */
export interface ClassLoader {
  /**
   * Any class among the sources or the built-in library classes, with its fields and getters. Without a JPA
   * annotation, or with `annotations: false`, it is `unmapped`; the latter also leaves every mapping empty.
   */
  loadClass(name: string, options?: { readonly annotations?: boolean }): DeclaredClass | undefined;
  /** Any class that implements `AttributeConverter`. `autoApply` is what its annotation says. */
  loadConverter(name: string): DeclaredConverter | undefined;
  /** The type that a name stands for, whether it is among the sources or not: `int`, `String`, `a.B$C`, `byte[]`. */
  loadType(name: string): TypeRef;
}
