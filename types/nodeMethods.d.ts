// The methods that src/nodes/core/chaining.js gives every node. One without a comment does what the
// function of its name does, with the node as first operand; the build copies that function's text.
// They take the shader type from `this`, so that all nodes have the same members and compare quickly.

import type { ColorSpace, ToneMapping } from '../src/constants.js';
import type { Node, OperationNode } from '../src/nodes/core/Node.js';
import type {
  Booleans,
  ElementType,
  Factors,
  Floats,
  NodeType,
  Operand,
  OperandType,
  Partners,
  Product,
  Promoted,
  ScalarType,
  Typed,
  TypeOf,
  Widest,
} from './nodeRules.js';

/** The operators and built-in functions, as methods. */
export interface NodeOperators {
  add<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  sub<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  div<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  mod<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  min<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  max<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  difference<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  bitAnd<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Widest<T, OperandType<A[number]>>>;
  bitOr<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Widest<T, OperandType<A[number]>>>;
  bitXor<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Widest<T, OperandType<A[number]>>>;

  mul<T extends NodeType, A extends Factors[T][]>(
    this: Typed<T>,
    ...factors: A
  ): Node<Product<T, OperandType<A[number]>>>;

  equal<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    other: B,
  ): Node<Booleans[Widest<T, OperandType<B>>]>;
  notEqual<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    other: B,
  ): Node<Booleans[Widest<T, OperandType<B>>]>;
  lessThan<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    other: B,
  ): Node<Booleans[Widest<T, OperandType<B>>]>;
  lessThanEqual<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    other: B,
  ): Node<Booleans[Widest<T, OperandType<B>>]>;
  greaterThan<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    other: B,
  ): Node<Booleans[Widest<T, OperandType<B>>]>;
  greaterThanEqual<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    other: B,
  ): Node<Booleans[Widest<T, OperandType<B>>]>;

  and<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Booleans[Widest<T, OperandType<A[number]>>]>;
  or<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Booleans[Widest<T, OperandType<A[number]>>]>;
  xor<T extends NodeType, A extends Partners[T][]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Booleans[Widest<T, OperandType<A[number]>>]>;

  shiftLeft<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    count: B,
  ): Node<Widest<T, OperandType<B>>>;
  shiftRight<T extends NodeType, B extends Partners[T]>(
    this: Typed<T>,
    count: B,
  ): Node<Widest<T, OperandType<B>>>;

  not<T extends NodeType>(this: Typed<T>): Node<Booleans[T]>;

  all(): Node<'bool'>;
  any(): Node<'bool'>;

  abs<T extends NodeType>(this: Typed<T>): Node<T>;
  bitNot<T extends NodeType>(this: Typed<T>): Node<T>;
  inverse<T extends NodeType>(this: Typed<T>): Node<T>;
  negate<T extends NodeType>(this: Typed<T>): Node<T>;
  oneMinus<T extends NodeType>(this: Typed<T>): Node<T>;
  pow2<T extends NodeType>(this: Typed<T>): Node<T>;
  pow3<T extends NodeType>(this: Typed<T>): Node<T>;
  pow4<T extends NodeType>(this: Typed<T>): Node<T>;
  saturate<T extends NodeType>(this: Typed<T>): Node<T>;
  sign<T extends NodeType>(this: Typed<T>): Node<T>;
  transpose<T extends NodeType>(this: Typed<T>): Node<T>;

  acos<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  acosh<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  asin<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  asinh<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  atanh<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  cbrt<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  ceil<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  cos<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  cosh<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  dFdx<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  dFdy<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  degrees<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  exp<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  exp2<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  floor<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  fract<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  fwidth<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  inverseSqrt<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  log<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  log2<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  normalize<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  radians<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  reciprocal<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  round<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  sin<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  sinh<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  sqrt<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  tan<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  tanh<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;
  trunc<T extends NodeType>(this: Typed<T>): Node<Floats[T]>;

  determinant(): Node<'float'>;
  length(): Node<'float'>;
  lengthSq(): Node<'float'>;

  distance<T extends NodeType>(this: Typed<T>, other: Partners[T]): Node<'float'>;
  dot<T extends NodeType>(this: Typed<T>, other: Partners[T]): Node<'float'>;

  atan<T extends NodeType, A extends [x?: Partners[T]]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
  clamp<T extends NodeType, A extends [low?: Partners[T], high?: Partners[T]]>(
    this: Typed<T>,
    ...bounds: A
  ): Node<Promoted<T, OperandType<A[number]>>>;
  cross(other: Operand<'vec3'>): Node<'vec3'>;
  faceForward<T extends NodeType>(
    this: Typed<T>,
    incident: Partners[T],
    reference: Partners[T],
  ): Node<Floats[T]>;
  pow<T extends NodeType, A extends [exponent: Partners[T]]>(
    this: Typed<T>,
    ...operands: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
  reflect<T extends NodeType>(this: Typed<T>, normal: Partners[T]): Node<Floats[T]>;
  refract<T extends NodeType>(
    this: Typed<T>,
    normal: Partners[T],
    ratio: Operand<ScalarType>,
  ): Node<Floats[T]>;
  remap<T extends NodeType, A extends Ranges<Partners[T]>>(
    this: Typed<T>,
    ...ranges: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
  remapClamp<T extends NodeType, A extends Ranges<Partners[T]>>(
    this: Typed<T>,
    ...ranges: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
  transformDirection(other: Operand<'vec3' | 'mat3' | 'mat4'>): Node<'vec3'>;

  /** Blends linearly between two values, by this one. */
  mix<T extends NodeType, A extends [from: Partners[T], to: Partners[T]]>(
    this: Typed<T>,
    ...ends: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
  /** Rises smoothly from 0 to 1 as this value goes from one edge to the other. */
  smoothstep<T extends NodeType, A extends [low: Partners[T], high: Partners[T]]>(
    this: Typed<T>,
    ...edges: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
  /** Gives 0 where this value is below the edge, and 1 elsewhere. */
  step<T extends NodeType, A extends [edge: Partners[T]]>(
    this: Typed<T>,
    ...edge: A
  ): Node<Floats[Widest<T, OperandType<A[number]>>]>;
}

/** The range that a value is mapped from, and the one it is mapped to. */
export type Ranges<TBound> = [fromLow: TBound, fromHigh: TBound, toLow?: TBound, toHigh?: TBound];

/** Each operator and function with `Assign` after its name, which stores the result in the node. */
export type NodeAssignments = {
  [K in keyof NodeOperators as `${K}Assign`]: K extends 'mul' | 'transformDirection'
    ? Assigners['product']
    : Assigners['other'];
};

/** The signatures of the assignment operators. */
export interface Assigners {
  /** Assigns a product, which may involve a matrix. */
  product<T extends NodeType>(this: Typed<T>, ...factors: Factors[T][]): Node<T>;
  /** Assigns the result of any other operation. */
  other<T extends NodeType>(this: Typed<T>, ...operands: Partners[T][]): Node<T>;
}

/** The conversions, such as `toVec3()`. */
export interface NodeConversions {
  /** Converts to the type in its name. */
  toFloat(): Node<'float'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toVec2(...rest: Operand[]): Node<'vec2'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toVec3(...rest: Operand[]): Node<'vec3'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toVec4(...rest: Operand[]): Node<'vec4'>;
  /** Converts to the type in its name. */
  toInt(): Node<'int'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toIVec2(...rest: Operand[]): Node<'ivec2'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toIVec3(...rest: Operand[]): Node<'ivec3'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toIVec4(...rest: Operand[]): Node<'ivec4'>;
  /** Converts to the type in its name. */
  toUint(): Node<'uint'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toUVec2(...rest: Operand[]): Node<'uvec2'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toUVec3(...rest: Operand[]): Node<'uvec3'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toUVec4(...rest: Operand[]): Node<'uvec4'>;
  /** Converts to the type in its name. */
  toBool(): Node<'bool'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toBVec2(...rest: Operand[]): Node<'bvec2'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toBVec3(...rest: Operand[]): Node<'bvec3'>;
  /** Converts to the type in its name. Any arguments give the components that follow. */
  toBVec4(...rest: Operand[]): Node<'bvec4'>;
  /** Converts to the type in its name. */
  toMat2(): Node<'mat2'>;
  /** Converts to the type in its name. */
  toMat3(): Node<'mat3'>;
  /** Converts to the type in its name. */
  toMat4(): Node<'mat4'>;
  /** Converts to the type in its name. */
  toColor(): Node<'vec3'>;
}

/** The methods that prepare a color for display. */
export interface NodeDisplay {
  /** Fits this linear color into the display's range; by default with the renderer's exposure. */
  toneMapping(mapping: ToneMapping, exposure?: Operand<'float'> | null): Node<'vec4'>;
  /** Applies tone mapping and then a color space; by default the renderer's. */
  renderOutput(mapping?: ToneMapping | null, colorSpace?: ColorSpace | null): Node<'vec4'>;
  /** Converts this color from the working color space. */
  workingToColorSpace(colorSpace: ColorSpace): Node<'vec4'>;
  /** Converts this color to the working color space. */
  colorSpaceToWorking(colorSpace: ColorSpace): Node<'vec4'>;
}

/** The methods for variables, parts and statements. */
export interface NodeStatements {
  /** Stores a value in this variable, or in this part of one. */
  assign<T extends NodeType>(this: Typed<T>, value: Assignable<T>): this;
  /** Adds 1, and gives the value from before. */
  increment<T extends NodeType>(this: Typed<T>): Node<T>;
  /** Subtracts 1, and gives the value from before. */
  decrement<T extends NodeType>(this: Typed<T>): Node<T>;
  /** Adds 1, and gives the new value. */
  incrementBefore<T extends NodeType>(this: Typed<T>): Node<T>;
  /** Subtracts 1, and gives the new value. */
  decrementBefore<T extends NodeType>(this: Typed<T>): Node<T>;
  /** Declares a variable that starts with this value. */
  toVar<T extends NodeType>(this: Typed<T>, name?: string | null): Node<T>;
  /** Computes this value here and keeps it, read-only. */
  toConst<T extends NodeType>(this: Typed<T>, name?: string | null): Node<T>;
  /** Computes this value for each vertex and interpolates it for each fragment. */
  toVarying<T extends NodeType>(this: Typed<T>, name?: string | null): Varying<T>;
  /** The same as `toVarying()`. */
  toVertexStage<T extends NodeType>(this: Typed<T>, name?: string | null): Varying<T>;
  /** Runs this node here, though nothing uses its result. */
  toStack(): this;
  /** Gives a component, a column or an array element, which can be assigned. */
  element<T extends NodeType>(this: Typed<T>, index: Operand<ScalarType>): Node<ElementType<T>>;
  /** Gives a member of a struct. */
  get(name: string): Node<any>;
  /** Chooses `a` where this condition holds and `b` elsewhere. */
  select<A extends Operand, B extends Partners[TypeOf<A>]>(
    a: A,
    b: B,
  ): Node<Widest<OperandType<A>, OperandType<B>>>;
  /** Drops the fragment if this condition holds. */
  discard(): void;
}

/** What can be stored in a type: a scalar fills a vector. */
export type Assignable<T extends string> = [T] extends [ScalarType]
  ? 0 extends 1 & T
    ? Operand
    : Operand<ScalarType>
  : Partners[T];

/** A value that is interpolated between vertices. */
export type Varying<T extends NodeType> = Node<T> & {
  /** Chooses how it is interpolated. WebGL2 has neither `linear` nor `sample`. */
  setInterpolation(...how: Parameters<OperationNode['setInterpolation']>): Varying<T>;
};
