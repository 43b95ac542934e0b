// The ways in which entities hold a converted attribute outside Java.
import { compact, type ConstantValue, type HeldType, sameData, type TypeRef } from '@jpa-bridge/core/internal';
import { bodyScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { lastSegment, qualifier } from '../syntax/tree.ts';
import { pour } from './collections.ts';
import { constantOf, heldElementOf, typeOf } from './held.ts';
import { shapeOf } from './json.ts';
import { instanceFields } from './members.ts';
import type { Objects } from './objects.ts';
import { castWhole } from './scalars.ts';
import {
  as,
  BOXES,
  type Input,
  type InputType,
  type Instance,
  is,
  TEXT,
  Unsupported,
  unsupported,
  type Value,
} from './values.ts';

export interface Shape {
  readonly input: InputType;
  /** From what an entity holds to Java's value, and back. Neither is given null. */
  toJava(held: Value): Value;
  fromJava(value: Value): ConstantValue | Input;
  /** Known once the converter has been run. */
  held(): HeldType;
  /** A Java value that was seen to be held as null, though it is not. */
  empty?(): Value | undefined;
}

/** Gives nothing if the type cannot have the shape. */
export type ShapeFor = (type: TypeRef, symbols: Symbols, objects: Objects) => Shape | undefined;

const same = (value: Value): Value => value;

function inputTypeOf(type: TypeRef, { names }: Symbols, objects: Objects): InputType | undefined {
  if (type.kind === 'primitive') {
    const whole = [...BOXES.values()].find((each) => each === type.name);
    return whole ? { kind: 'whole', type: whole } : type.name === 'boolean' ? { kind: 'boolean' } : undefined;
  }
  if (type.kind !== 'class') return undefined;
  const box = qualifier(type.name) === 'java.lang' ? BOXES.get(lastSegment(type.name)) : undefined;
  if (box) return { kind: 'whole', type: box, boxed: true };
  if (type.name === 'java.lang.String') return TEXT;
  if (type.name === 'java.lang.Boolean') return { kind: 'boolean' };
  if (type.name === 'java.util.UUID' || type.name === 'java.math.BigDecimal') return { kind: 'other', name: type.name };
  const source = names.find(type.name);
  return source?.kind === 'enum' ? { kind: 'enum', type: source, values: objects.constantsOf(source) } : undefined;
}

export const scalarShape: ShapeFor = (type, symbols, objects) => {
  const input = inputTypeOf(type, symbols, objects);
  if (!input) return undefined;
  const held = heldElementOf(input);
  return {
    input,
    toJava: same,
    fromJava(given) {
      const value = input.kind === 'whole' ? castWhole(given, input.type) : given;
      if (!sameData(heldElementOf(typeOf(value, objects)), held)) return unsupported();
      return is(value, 'input') ? value : constantOf(value);
    },
    held: () => held,
  };
};

export const listShape: ShapeFor = (type, symbols, objects) => {
  const name =
    type.kind === 'class' ? /^java\.util\.(?:(?:Array)?(List|Collection)|(?:Hash)?(Set))$/.exec(type.name) : null;
  const written = type.kind === 'array' ? type.element : name && type.kind === 'class' ? type.arguments[0] : undefined;
  const element = written && written.kind !== 'primitive' ? scalarShape(written, symbols, objects) : undefined;
  if (!element) return undefined;
  const container = name ? (name[2] ? 'set' : 'list') : 'array';
  const held = heldElementOf(element.input);
  return {
    input: { kind: 'items', container, element: element.input },
    toJava: (value) => (is(value, 'input') ? pour(value, container, objects) : value),
    fromJava(value) {
      if (!is(value, 'input')) return [...as(value, 'items').items].map(constantOf);
      return value.type.kind === 'items' && sameData(heldElementOf(value.type.element), held) ? value : unsupported();
    },
    held: () => ({ kind: 'list', element: held }),
  };
};

export const jsonShape: ShapeFor = (type, { names }) => {
  const declared = shapeOf(type);
  if (!declared || (type.kind === 'class' && names.find(type.name)?.kind === 'enum')) return undefined;
  let read: typeof declared | undefined;
  return {
    input: { kind: 'json', ...declared },
    toJava: same,
    fromJava(value) {
      if (is(value, 'map') && value.entries.length === 0) return {};
      if (is(value, 'items') && [...value.items].length === 0) return [];
      if (is(value, 'instance'))
        throw new Unsupported(`it makes a new ${lastSegment(value.type.name)}, and the JSON of that is not known`);
      const input = as(value, 'input');
      if (input.type.kind !== 'json' || (declared.root ?? input.type.root) !== input.type.root) return unsupported();
      const shape = compact({ root: input.type.root, texts: input.type.texts });
      return sameData((read ??= shape), shape) ? input : unsupported();
    },
    held: () => ({ kind: 'json', ...(read ?? unsupported()) }),
  };
};

export const wrapperShape: ShapeFor = (type, symbols, objects) => {
  const source = type.kind === 'class' ? symbols.names.find(type.name) : undefined;
  if (!source || !/^(?:class|record)$/.test(source.kind) || source.superclass) return undefined;
  const [field, second] = instanceFields(source, symbols);
  const inner =
    field && !second ? scalarShape(symbols.types.resolve(field.type, bodyScope(source)), symbols, objects) : undefined;
  const held = inner?.held();
  if (!field || !inner || held?.kind !== 'basic') return undefined;
  let empty: Instance | undefined;
  return {
    input: inner.input,
    // The constructor refuses or changes the same values as it does in Java.
    toJava: (value) => objects.create(source, [{ value }]),
    fromJava(value) {
      const instance = as(value, 'instance');
      const own = instance.fields.get(field) ?? null;
      if (own instanceof Unsupported || instance.type !== source) return unsupported();
      if (own !== null) return inner.fromJava(own);
      empty = instance;
      return null;
    },
    held: () => compact({ kind: 'wrapper', type: held.type, mayBeEmpty: empty && true }),
    empty: () => empty,
  };
};
