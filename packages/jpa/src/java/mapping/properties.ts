import { decapitalize, findSetter, getterSuffix } from '../symbols/beans.ts';
import type { Symbols } from '../symbols/symbols.ts';
import type { AnnotationSyntax, JavaField, JavaMethod, JavaType, Span, TypeSyntax } from '../syntax/tree.ts';

/** A JavaBeans property, whose accessors are written or made by Lombok. */
export interface Property {
  readonly name: string;
  readonly span: Span;
  readonly type: TypeSyntax;
  readonly annotations: readonly AnnotationSyntax[];
  /** Absent when Lombok makes it. */
  readonly getter?: JavaMethod;
  readonly hasSetter: boolean;
  /** The field that holds its value. */
  readonly field: JavaField | undefined;
  /** The accessors that do more than pass the value. */
  readonly withLogic: readonly JavaMethod[];
}

const NAME = String.raw`[\w$\x80-\uffff]+`;
const PLAIN_GETTER = new RegExp(String.raw`^return\s*\(?\s*(?:this\.|super\.)?(${NAME})(?:\(\))?\s*\)?\s*;$`);
const PLAIN_SETTER = new RegExp(
  String.raw`^(?:(?:this\.)?${NAME}\s*=\s*${NAME}|super\.${NAME}\(${NAME}\))\s*;\s*(?:return this;)?$`,
);

export function findProperties(owner: JavaType, { lombok, names }: Symbols): Property[] {
  if (owner.kind === 'record') return [];
  const generated = owner.fields.flatMap((field) => {
    const accessors = lombok.accessors(field, owner);
    return accessors ? { field, ...accessors } : [];
  });
  const generatedSetters = new Set(generated.filter(({ setter }) => setter).map(({ suffix }) => suffix));
  const fields = new Map(owner.fields.map((field) => [field.name, field]));
  const setterOf = (suffix: string, type: TypeSyntax): { hasSetter: boolean; withLogic: JavaMethod[] } => {
    const setter = findSetter(owner, suffix, type);
    const hasSetter =
      generatedSetters.has(suffix) || names.lineage(owner).some((each) => findSetter(each, suffix, type));
    return { hasSetter, withLogic: setter?.body && !PLAIN_SETTER.test(codeIn(owner, setter.body)) ? [setter] : [] };
  };

  const properties = new Map<string, Property>();
  for (const getter of owner.methods) {
    const suffix = getterSuffix(getter);
    const type = getter.returnType;
    if (suffix === undefined || !type) continue;
    const name = decapitalize(suffix);
    // Of `getX` and `isX`, the annotated one is the mapping.
    if (properties.has(name) && getter.annotations.length === 0) continue;
    const returned = getter.body && PLAIN_GETTER.exec(codeIn(owner, getter.body));
    const { hasSetter, withLogic } = setterOf(suffix, type);
    if (returned === null) withLogic.unshift(getter);
    const field = fields.get(returned?.[1] ?? name);
    properties.set(name, {
      name,
      span: getter.span,
      type,
      annotations: getter.annotations,
      getter,
      hasSetter,
      field,
      withLogic,
    });
  }
  for (const { field, suffix, getter, getterAnnotations: annotations } of generated) {
    const [name, { span, type }] = [decapitalize(suffix), field];
    if (getter && !properties.has(name))
      properties.set(name, { name, span, type, annotations, field, ...setterOf(suffix, type) });
  }
  return [...properties.values()];
}

/** A body's text without its braces and comments. Long bodies are cut, since only short ones are looked into. */
export function codeIn(owner: JavaType, { start, end }: Span): string {
  const text = owner.file.source.text.slice(start + 1, Math.min(end - 1, start + 2000));
  return text
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
