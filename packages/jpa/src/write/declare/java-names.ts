import {
  type Attribute,
  compact,
  type Diagnostic,
  type Element,
  type Enum,
  leavesOf,
  type Model,
  type Outcome,
} from '@jpa-bridge/core/internal';
import { writeDiagnostics } from '../diagnostics.ts';

const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

/** The last three would hide the packages of those names. */
const NO_TYPE_NAMES = ['var', 'yield', 'record', 'sealed', 'permits', 'java', 'jakarta', 'org'];

export function isKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_$][\p{L}\p{Mn}\p{Mc}\p{Nd}_$]*$/u.test(name) && !isKeyword(name);
}

/** A new name for each element that needs one. */
function renamings(
  elements: readonly Element[],
  isLegal: (name: string) => boolean,
  found: Diagnostic[],
): Map<string, string> {
  const taken = new Set(elements.map(({ name }) => name));
  const renamed = new Map<string, string>();
  for (const { name, location } of elements) {
    if (isLegal(name) || renamed.has(name)) continue;
    let legal = name.replace(/[^\p{L}\p{Nd}_$]/gu, '_').replace(/^(?=\p{Nd})/u, '_');
    while (taken.has(legal) || !isIdentifier(legal)) legal += '_';
    taken.add(legal);
    renamed.set(name, legal);
    found.push(writeDiagnostics.create('jpa-renamed', { subject: name, location }, { name, renamed: legal }));
  }
  return renamed;
}

function allAttributes(attributes: readonly Attribute[]): Attribute[] {
  return attributes.flatMap((attribute) => {
    const values = [
      attribute,
      'element' in attribute && attribute.element,
      'collection' in attribute && attribute.collection.key,
    ];
    return [
      attribute,
      ...values.flatMap((value) => (value && value.kind === 'embedded' ? allAttributes(value.attributes) : [])),
    ];
  });
}

const TYPE_REFERENCES = ['superclass', 'mappedSuperclass', 'declaredIn', 'embeddable', 'converter', 'target'];

/** The same model with names that Java allows. Tables and stored values stay as they are. */
export function withJavaNames(model: Model): Outcome<Model> {
  const diagnostics: Diagnostic[] = [];
  const { entities, embeddables, mappedSuperclasses, enums, converters } = model;
  const types = renamings(
    [...entities, ...embeddables, ...mappedSuperclasses, ...enums, ...converters],
    (name) => isIdentifier(name) && !NO_TYPE_NAMES.includes(name),
    diagnostics,
  );
  // A keyword can name a property, though not a field. An id class has only fields, and `getClass` is taken.
  const ids = entities.flatMap((entity) => leavesOf(entity.attributes)).filter((leaf) => leaf.id);
  const noProperties = new Set(['_', 'class', ...ids.flatMap((leaf) => leaf.path.split('.'))]);
  const attributes = renamings(
    entities.flatMap((entity) => allAttributes(entity.attributes)),
    (name) => isIdentifier(name) || (isKeyword(name) && !noProperties.has(name)),
    diagnostics,
  );
  const constants = new Map(enums.map((type) => [type.name, renamings(type.constants, isIdentifier, diagnostics)]));
  if (diagnostics.length === 0) return { value: model, diagnostics };

  const typeName = (name: string): string => types.get(name) ?? name;
  const path = (text: string): string => text.replace(/[^.]+/g, (name) => attributes.get(name) ?? name);
  const rename = <Value>(value: Value): Value =>
    JSON.parse(JSON.stringify(value), function (this: Record<string, unknown>, key, inner: unknown) {
      if (typeof inner !== 'string') return inner;
      if (TYPE_REFERENCES.includes(key) || (key === 'name' && this.kind === 'enum')) return typeName(inner);
      if (['attribute', 'mapsId', 'set', 'ifNull', 'audit'].includes(key)) return path(inner);
      // Of all that has a kind and a name, only a custom generator is no attribute.
      if (key === 'name' && this.kind !== undefined && this.kind !== 'custom') return attributes.get(inner) ?? inner;
      return inner;
    }) as Value;
  const named = <Type extends Element>(list: readonly Type[]): Type[] =>
    list.map((type) => ({ ...rename(type), name: typeName(type.name) }));
  const stored = withRenamedConstants(model, constants);
  const value = {
    ...model,
    entities: named(stored.entities),
    embeddables: named(embeddables),
    mappedSuperclasses: named(mappedSuperclasses),
    enums: named(stored.enums),
    converters: named(converters),
  };
  return { value, diagnostics };
}

/** A column that held the constant's old name now holds it as the constant's value. */
function withRenamedConstants(model: Model, renamed: ReadonlyMap<string, ReadonlyMap<string, string>>): Model {
  const byValue = new Set<string>();
  const entities = JSON.parse(
    JSON.stringify(model.entities),
    function (this: Record<string, unknown>, key, value: unknown) {
      const type = (key === 'storage' ? this : this.type) as { name?: string } | undefined;
      const names = renamed.get(type?.name ?? '');
      if (key === 'initial') return names?.get(String(value)) ?? value;
      if (key !== 'storage' || value !== 'string' || !names?.size) return value;
      byValue.add(type?.name ?? '');
      return 'value';
    },
  ) as Model['entities'];
  const enums = model.enums.map((type): Enum => {
    const constants = type.constants.map((constant) => {
      const value = constant.value ?? (byValue.has(type.name) ? constant.name : undefined);
      return compact({ ...constant, name: renamed.get(type.name)?.get(constant.name) ?? constant.name, value });
    });
    return { ...type, constants };
  });
  return { ...model, entities, enums };
}

/** Where a class that came from Java lived, without the classes around it. */
export function packageOf(className: string | undefined): string | undefined {
  const segments = className?.split('.').slice(0, -1) ?? [];
  const outer = segments.findIndex((segment) => /^\p{Lu}/u.test(segment));
  const names = outer < 0 ? segments : segments.slice(0, outer);
  // A library's class is written anew, and must not take the place of the real one.
  const library = /^(java|javax|jakarta|org\.hibernate|org\.springframework\.data|io\.quarkus\.hibernate)\./;
  return names.length > 0 && names.every(isIdentifier) && !library.test(className ?? '') ? names.join('.') : undefined;
}
