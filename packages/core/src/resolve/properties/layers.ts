import type { DeclaredClass, TypeRef } from '../../declared/index.ts';
import type { TypeIndex } from '../context.ts';

/** A class as one of its subclasses sees it: with its type variables bound. */
export interface Layer {
  readonly declared: DeclaredClass;
  readonly bindings: ReadonlyMap<string, TypeRef>;
}

/** The class and its superclasses, topmost first, as far as the sources have them. */
export function layersOf(start: DeclaredClass, typeArguments: readonly TypeRef[], types: TypeIndex): Layer[] {
  const layers: Layer[] = [];
  let declared: DeclaredClass | undefined = start;
  let actual = typeArguments;
  while (declared) {
    const layer = bindLayer(declared, actual);
    layers.push(layer);
    actual = declared.superclass?.arguments.map((argument) => bind(argument, layer)) ?? [];
    declared = types.classes.get(declared.superclass?.name ?? '');
  }
  return layers.reverse();
}

/** A variable that nothing binds stands as its bound, as it does after erasure. */
function bindLayer(declared: DeclaredClass, actual: readonly TypeRef[]): Layer {
  const bindings = new Map<string, TypeRef>();
  declared.typeParameters.forEach(({ name, bound }, position) => {
    const argument = actual[position];
    const type = argument && argument.kind !== 'variable' ? argument : bound && bind(bound, { bindings });
    if (type) bindings.set(name, type);
  });
  return { declared, bindings };
}

export function bind(type: TypeRef, layer: Pick<Layer, 'bindings'>): TypeRef {
  if (layer.bindings.size === 0) return type;
  switch (type.kind) {
    case 'primitive':
      return type;
    case 'variable':
      return layer.bindings.get(type.name) ?? type;
    case 'array':
      return { ...type, element: bind(type.element, layer) };
    case 'class':
      return { ...type, arguments: type.arguments.map((argument) => bind(argument, layer)) };
  }
}
