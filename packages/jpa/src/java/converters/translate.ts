import { type Conversion, type ConverterLogic, sameData, type TypeRef } from '@jpa-bridge/core/internal';
import type { Symbols } from '../symbols/symbols.ts';
import type { JavaType } from '../syntax/tree.ts';
import { JavaInterpreter } from './interpreter.ts';
import { shapeOf } from './json.ts';
import { codeIn } from './members.ts';
import type { Objects } from './objects.ts';
import { jsonShape, listShape, scalarShape, type Shape, wrapperShape } from './shapes.ts';
import { Unsupported, unsupported, type Value } from './values.ts';

/** The logic of a converter, or what keeps it from being known for certain. */
export function translateConverter(
  type: JavaType,
  attribute: TypeRef,
  column: TypeRef,
  symbols: Symbols,
): ConverterLogic | string {
  let reason = 'it is not one for JSON, an enum, a wrapper or a delimited list';
  // Any class might be written as JSON, so that comes first and what stops a later shape says more.
  for (const shapeFor of [jsonShape, listShape, scalarShape, wrapperShape]) {
    const { objects } = new JavaInterpreter(symbols, shapeOf(attribute));
    try {
      const shape = shapeFor(attribute, symbols, objects);
      if (shape) return translate(type, shape, scalarShape(column, symbols, objects) ?? unsupported(), objects);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      if (error.isPlaced) reason = error.message;
    }
  }
  return reason;
}

function translate(type: JavaType, attribute: Shape, column: Shape, objects: Objects): ConverterLogic {
  if (column.input.kind === 'enum') return unsupported();
  if (
    codeIn(type).constructors.some(({ span }) =>
      /@(?:Autowired|Inject)\b/.test(type.file.source.text.slice(span.start, span.end)),
    )
  )
    throw new Unsupported('its constructor is given beans');
  const converter = objects.initialize(() => objects.create(type, []));
  const explore = (method: string, from: Shape, to: Shape, forNull: Value = null): Conversion =>
    objects.explorer.explore(
      from.input,
      true,
      (held) => objects.call(converter, method, [held === null ? forNull : from.toJava(held)]),
      (result) => (result === null ? null : to.fromJava(result)),
    );
  const toDatabase = explore('convertToDatabaseColumn', attribute, column);
  const fromDatabase = explore('convertToEntityAttribute', column, attribute);
  const empty = attribute.empty?.();
  if (empty && !sameData(explore('convertToDatabaseColumn', attribute, column, empty), toDatabase))
    throw new Unsupported('it tells null from a wrapper of null');
  return { held: attribute.held(), toDatabase, fromDatabase };
}
