import type { DeclaredClass, DeclaredConverter, DeclaredEnum, Model } from '@jpa-bridge/core/internal';
import { simpleName } from '../../xml/sourceless.ts';
import { type Context, here, javaClass } from './context.ts';
import { usualType } from './java-types.ts';

export function classShell(kind: DeclaredClass['kind'], name: string, doc?: string): DeclaredClass {
  const plain = { abstract: false, serializable: false, typeParameters: [], members: [] };
  return { ...here, kind, name, simpleName: simpleName(name), doc, ...plain };
}

export function declareEnums({ enums }: Model, context: Context): DeclaredEnum[] {
  return enums.map(({ name, doc, constants }) => {
    const sample = constants.find(({ value }) => value !== undefined)?.value;
    const textual = typeof sample === 'string';
    return {
      ...here,
      name: context.classOf(name).name,
      simpleName: name,
      doc,
      // In Java all constants have a value, or none.
      constants: constants.map((constant, position) => ({
        ...constant,
        value: sample === undefined ? undefined : (constant.value ?? (textual ? constant.name : position)),
      })),
      valueType:
        sample === undefined ? undefined : textual ? javaClass('java.lang.String') : { kind: 'primitive', name: 'int' },
    };
  });
}

/** A model has no converter's code, so each passes the column's value through. */
export function declareConverters({ converters }: Model, context: Context): DeclaredConverter[] {
  return converters.map(({ name, databaseType }) => {
    const type = usualType(databaseType, context);
    return {
      ...here,
      name: context.classOf(name).name,
      simpleName: name,
      autoApply: false,
      attributeType: type,
      databaseType: type,
    };
  });
}
