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

/** The words of null checks, defensive copies and collections made on first use, none of which changes a value. */
const NEUTRAL_WORD =
  /^(?:return|this|super|if|else|null|new|clone|getTime|Date|Timestamp|Calendar|Collections|unmodifiable\w+|\w*(?:ArrayList|LinkedList|HashSet|HashMap|Vector))$/;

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
    return { hasSetter, withLogic: setter && !passedName(owner, setter) ? [setter] : [] };
  };

  const properties = new Map<string, Property>();
  for (const getter of owner.methods) {
    const suffix = getterSuffix(getter);
    const type = getter.returnType;
    if (suffix === undefined || !type) continue;
    const name = decapitalize(suffix);
    // Of `getX` and `isX`, the annotated one is the mapping.
    if (properties.has(name) && getter.annotations.length === 0) continue;
    const returned = passedName(owner, getter);
    const { hasSetter, withLogic } = setterOf(suffix, type);
    if (returned === undefined) withLogic.unshift(getter);
    const field = fields.get(returned ?? name);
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

/** The field or method that an accessor hands the value to or takes it from, if it does nothing else. */
function passedName(owner: JavaType, { name, parameters, body }: JavaMethod): string | undefined {
  if (!body) return name;
  const code = codeIn(owner, body).replace(/<[\w\s,.]*>|[!=]=/g, ' ');
  if (/["'+*/%!<>&|-]/.test(code)) return undefined;
  const words = new Set(code.match(/[\w$\x80-\uffff]+/g)?.filter((word) => !NEUTRAL_WORD.test(word)));
  const calls = [...code.matchAll(/(\w+) ?\(/g)].map(([, word = '']) => word).filter((word) => words.has(word));
  if (calls.some((word) => !/^(?:get|set|is)[A-Z]/.test(word))) return undefined;
  if (words.size > 1) words.delete(parameters[0]?.name ?? '');
  return words.size === 1 ? [...words][0] : undefined;
}

/** A body's text without its braces and comments. Long bodies are cut, since only short ones are looked into. */
export function codeIn(owner: JavaType, { start, end }: Span): string {
  const text = owner.file.source.text.slice(start + 1, Math.min(end - 1, start + 2000));
  return text
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
