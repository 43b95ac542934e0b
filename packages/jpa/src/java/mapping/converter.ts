import type { DeclaredConverter } from '@jpa-bridge/core/internal';
import { translateConverter } from '../converters/translate.ts';
import { JPA } from '../symbols/library-names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { OBJECT } from '../symbols/type-refs.ts';
import type { JavaType } from '../syntax/tree.ts';
import { Annotations } from './annotations.ts';
import { classContext } from './class.ts';

/** Absent unless the class implements `AttributeConverter`, directly or through generic base classes. */
export function readConverter(type: JavaType, symbols: Symbols): DeclaredConverter | undefined {
  const typeArguments = symbols.types.argumentsOf(type, `${JPA}.AttributeConverter`);
  if (!typeArguments) return undefined;
  const context = classContext(type, symbols);
  const [attributeType = OBJECT, databaseType = OBJECT] = typeArguments;
  return {
    name: type.qualifiedName,
    simpleName: type.name,
    location: context.locate(type.span),
    autoApply: appliesAutomatically(type, symbols),
    attributeType,
    databaseType,
    logic: symbols.names.classPath.pathOf(type.file) && translateConverter(type, attributeType, databaseType, symbols),
  };
}

export function appliesAutomatically(type: JavaType, symbols: Symbols): boolean {
  return new Annotations(type.annotations, classContext(type, symbols)).jpa('Converter')?.boolean('autoApply') ?? false;
}
