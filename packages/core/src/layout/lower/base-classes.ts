import type { MappedSuperclass } from '../../model/index.ts';
import { compact, sameData } from '../data.ts';
import type { BaseClass, Field } from '../layout.ts';
import type { ClassDraft, FieldDraft, Lowering } from './draft.ts';

export interface Bases {
  readonly classes: readonly BaseClass[];
  /** The base class that each class now extends. */
  readonly extended: ReadonlyMap<ClassDraft, string>;
}

/**
 * Moves the scalar fields that all entities of a mapped superclass map alike into a base class. Relations stay
 * behind: a base class that imported its own subclass could not be loaded.
 */
export function hoistBaseClasses(lowering: Lowering): Bases {
  const classes: BaseClass[] = [];
  const extended = new Map<ClassDraft, string>();
  if (!lowering.features.baseClasses) return { classes, extended };

  for (const [superclass, users] of usersFromTheTop(lowering)) {
    const [first, ...others] = users;
    if (first === undefined || others.length === 0) continue;
    const movable = (draft: ClassDraft): FieldDraft[] =>
      draft.fields.filter(({ field, declaredIn }) => declaredIn === superclass.name && isMovable(field, draft));
    const fields = movable(first)
      .map(({ field }) => field)
      .filter((field) => others.every((other) => movable(other).some((twin) => sameData(twin.field, field))));
    if (fields.length === 0) continue;

    const { doc, location } = superclass;
    const name = lowering.className(superclass.name);
    classes.push(compact({ kind: 'base', name, doc, location, extends: extended.get(first), fields, traits: {} }));
    for (const user of users) {
      const kept = user.fields.filter((draft) => !fields.some((field) => field.name === draft.field.name));
      user.fields.splice(0, Infinity, ...kept);
      extended.set(user, name);
    }
  }
  return { classes, extended };
}

function isMovable(field: Field, { discriminator }: ClassDraft): boolean {
  return field.kind === 'scalar' && field.column.name !== discriminator && field.traits.entity === undefined;
}

function usersFromTheTop({ index, classes }: Lowering): Map<MappedSuperclass, ClassDraft[]> {
  const byName = new Map(index.model.mappedSuperclasses.map((superclass) => [superclass.name, superclass]));
  const chain = (name: string | undefined): MappedSuperclass[] => {
    const superclass = name === undefined ? undefined : byName.get(name);
    return superclass ? [...chain(superclass.mappedSuperclass), superclass] : [];
  };
  const users = new Map<MappedSuperclass, ClassDraft[]>();
  for (const draft of classes.filter(({ parent }) => parent === undefined)) {
    for (const superclass of chain(draft.entity?.mappedSuperclass)) {
      if (!users.has(superclass)) users.set(superclass, []);
      users.get(superclass)?.push(draft);
    }
  }
  return users;
}
