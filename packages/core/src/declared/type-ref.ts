export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'int' | 'long' | 'float' | 'double' | 'char';

/** A Java type as written, with its names resolved. A wildcard stands as its bound. */
export type TypeRef = PrimitiveTypeRef | ClassTypeRef | ArrayTypeRef | TypeVariableRef;

export interface PrimitiveTypeRef {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface ClassTypeRef {
  readonly kind: 'class';
  /** Qualified, with dots before nested types too. Left as written when no import or package explains it. */
  readonly name: string;
  readonly arguments: readonly TypeRef[];
  /** Set for types found among the sources; for the others it is not known. */
  readonly serializable?: boolean;
}

export interface ArrayTypeRef {
  readonly kind: 'array';
  readonly element: TypeRef;
}

export interface TypeVariableRef {
  readonly kind: 'variable';
  readonly name: string;
}
