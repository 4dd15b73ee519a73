// The signatures that the functions of the shading language share.

import type { Color, ColorRepresentation } from '../src/math/Color.js';
import type { Quaternion } from '../src/math/Quaternion.js';
import type { NodeBuilder } from '../src/nodes/builder/NodeBuilder.js';
import type { ComputeNode } from '../src/nodes/compute/ComputeNode.js';
import type { Node, NodeValue } from '../src/nodes/core/Node.js';
import type { AttributeNode } from '../src/nodes/inputs/attribute.js';
import type { UniformNode } from '../src/nodes/inputs/UniformNode.js';
import type { ShaderFunction } from '../src/nodes/language/Fn.js';
import type { Assignable, Ranges, Varying } from './nodeMethods.js';
import type {
  ArrayType,
  Booleans,
  Factors,
  Floats,
  MatrixType,
  NamedType,
  NodeType,
  Operand,
  OperandType,
  Partners,
  PlainValue,
  PlainValues,
  Product,
  Promoted,
  ScalarType,
  Typed,
  TypeName,
  TypeOf,
  ValueType,
  VectorOperand,
  Widest,
} from './nodeRules.js';
import type { NodeWith } from './nodes.js';

/** Makes a value from its components, or converts one. */
export type Constructor<T extends NodeType> = (...components: NodeValue[]) => Node<T>;

/** What combines with an operand, component by component. */
export type PartnerOf<A> = Partners[TypeOf<A>];

/** The type of operands that are combined component by component. */
export type Combined<A, B> = Widest<OperandType<A>, OperandType<B>>;

/** The signatures of the operators and built-in functions, by kind. */
export interface Signatures {
  arithmetic: <A extends Operand, B extends PartnerOf<A>[]>(
    a: A,
    ...others: B
  ) => Node<Promoted<OperandType<A>, OperandType<B[number]>>>;
  product: <A extends Operand, B extends Factors[TypeOf<A>][]>(
    a: A,
    ...others: B
  ) => Node<Product<OperandType<A>, OperandType<B[number]>>>;
  comparison: <A extends VectorOperand, B extends PartnerOf<A>>(
    a: A,
    b: B,
  ) => Node<Booleans[Combined<A, B>]>;
  logic: <A extends VectorOperand, B extends PartnerOf<A>[]>(
    a: A,
    ...others: B
  ) => Node<Booleans[Combined<A, B[number]>]>;
  negation: <A extends VectorOperand>(value: A) => Node<Booleans[TypeOf<A>]>;
  reduction: (value: VectorOperand) => Node<'bool'>;
  bitwise: <A extends IntegerOperand, B extends PartnerOf<A>[]>(
    a: A,
    ...others: B
  ) => Node<Combined<A, B[number]>>;
  bitwiseNot: <A extends IntegerOperand>(value: A) => Node<TypeOf<A>>;
  shift: <A extends IntegerOperand, B extends PartnerOf<A>>(
    value: A,
    count: B,
  ) => Node<Combined<A, B>>;
  select: <A extends Operand, B extends PartnerOf<A>>(
    condition: VectorOperand,
    a: A,
    b: B,
  ) => Node<Combined<A, B>>;
  unary: <A extends VectorOperand>(value: A) => Node<TypeOf<A>>;
  negate: <A extends Operand>(value: A) => Node<TypeOf<A>>;
  floating: <A extends VectorOperand>(value: A) => Node<Floats[TypeOf<A>]>;
  floating2: <A extends VectorOperand, B extends PartnerOf<A>>(
    a: A,
    b: B,
  ) => Node<Floats[Combined<A, B>]>;
  floating3: <A extends VectorOperand, B extends [b: PartnerOf<A>, c: PartnerOf<A>]>(
    a: A,
    ...others: B
  ) => Node<Floats[Combined<A, B[number]>]>;
  atan: <A extends VectorOperand, B extends [x?: PartnerOf<A>]>(
    y: A,
    ...x: B
  ) => Node<Floats[Combined<A, B[number]>]>;
  clamp: <A extends VectorOperand, B extends [low?: PartnerOf<A>, high?: PartnerOf<A>]>(
    value: A,
    ...bounds: B
  ) => Node<Promoted<OperandType<A>, OperandType<B[number]>>>;
  remap: <A extends VectorOperand, B extends Ranges<PartnerOf<A>>>(
    value: A,
    ...ranges: B
  ) => Node<Floats[Combined<A, B[number]>]>;
  measure: (value: VectorOperand) => Node<'float'>;
  measure2: <A extends VectorOperand>(a: A, b: PartnerOf<A>) => Node<'float'>;
  cross: (a: Operand<'vec3'>, b: Operand<'vec3'>) => Node<'vec3'>;
  refract: <A extends VectorOperand>(
    incident: A,
    normal: PartnerOf<A>,
    ratio: Operand<ScalarType>,
  ) => Node<Floats[TypeOf<A>]>;
  matrix: <A extends Operand<MatrixType>>(matrix: A) => Node<TypeOf<A>>;
  determinant: (matrix: Operand<MatrixType>) => Node<'float'>;
  transformDirection: (
    a: Operand<'vec3' | 'mat3' | 'mat4'>,
    b: Operand<'vec3' | 'mat3' | 'mat4'>,
  ) => Node<'vec3'>;
  color: (...components: [color: ColorRepresentation] | NodeValue[]) => Node<'vec3'>;
  nodeObject: <V>(value: V) => V extends PlainValue ? Node<TypeOf<V>> : V;
  array: {
    <A extends Operand>(elements: readonly A[]): Node<ArrayType<TypeOf<A>>>;
    <N extends TypeName>(type: N, count: number): Node<ArrayType<N>>;
  };
  uniform: {
    <N extends ValueType | 'color'>(type: N): UniformOf<NamedType<N>, UniformValue<N>>;
    <V extends PlainValue>(value: V): UniformOf<TypeOf<V>, Widened<V>>;
    <T extends ValueType>(constant: Typed<T>): UniformOf<T, UniformValue<T>>;
    <V extends PlainValue, N extends TypeName>(
      value: V,
      type: N,
    ): UniformOf<NamedType<N>, Widened<V>>;
  };
  uniformArray: {
    <A extends ArrayLike<PlainValue>>(values: A): UniformArrayOf<TypeOf<A[number]>, A>;
    <A extends ArrayLike<PlainValue>, N extends TypeName>(values: A, type: N): UniformArrayOf<N, A>;
  };
  attribute: <N extends TypeName = string>(
    name: string,
    type?: N | null,
  ) => NodeWith<NamedType<N>, AttributeNode>;
  variable: <A extends Operand>(value: A, name?: string | null) => Node<TypeOf<A>>;
  property: <N extends TypeName>(type: N, name?: string | null) => Node<NamedType<N>>;
  varying: <A extends Operand>(value: A, name?: string | null) => Varying<TypeOf<A>>;
  varyingProperty: <N extends TypeName>(type: N, name?: string | null) => Varying<NamedType<N>>;
}

/** A uniform of the shader type `T` that holds a `V`. */
export type UniformOf<T extends NodeType, V> = NodeWith<T, UniformNode<V>>;

/** An array of uniforms. */
export type UniformArrayOf<TName, A> = UniformOf<ArrayType<TName>, A> & {
  /** The same as `value`. */
  array: A;
};

/** What a uniform of the named type holds. */
export type UniformValue<N extends string> = N extends 'color'
  ? Color
  : Exclude<PlainValues[N], Color | Quaternion>;

/** Lets a uniform that starts at one number take any other. */
export type Widened<V> = V extends number ? number : V extends boolean ? boolean : V;

/** An integer, or a vector of them. */
export type IntegerOperand = Operand<'int' | 'uint' | `${'i' | 'u'}vec${2 | 3 | 4}`>;

/** The signature of a shader function. */
export interface FunctionLayout {
  /** Its name in the shader. */
  name: string;
  /** The type of its result. */
  type: TypeName;
  /** Its parameters, in order. */
  inputs: readonly { name: string; type: TypeName }[];
}

/** The type of each parameter in order, and of the result under `return`. */
export type ShortLayout = Record<string, TypeName>;

/** Arguments of unknown types, to destructure by position or by name. */
export type FnInputs = Node<any>[] & Record<string, Node<any>>;

/** The nodes that a body gets for the parameters of a layout. */
export type LayoutInputs<P extends FunctionLayout['inputs']> = {
  -readonly [K in keyof P]: Node<NamedType<P[K]['type']>>;
} & { [I in P[number] as I['name']]: Node<NamedType<I['type']>> };

/** What may be passed for parameters: values in order, or one object of named values. */
export type FnArguments<I> = FnInputs extends I
  ? NodeValue[] | [inputs: Record<string, NodeValue>]
  : I extends NodeBuilder
    ? []
    : I extends readonly unknown[]
      ? { [K in keyof I]: Passed<I[K]> }
      : [inputs: { [K in keyof I]: Passed<I[K]> }];

/** What may be passed for one parameter. */
export type Passed<P> = P extends { readonly '~type': infer T extends string } ? Operand<T> : P;

/** What may be passed for the parameters of a layout, which converts between scalars. */
export type LayoutArguments<P extends FunctionLayout['inputs']> =
  | { -readonly [K in keyof P]: Assignable<NamedType<P[K]['type']>> }
  | [inputs: { [I in P[number] as I['name']]: Assignable<NamedType<I['type']>> }];

/** What may be passed for the parameters of a short layout, whose order types cannot see. */
export type ShortArguments<L> =
  NodeValue[] | [inputs: { [K in Exclude<keyof L, 'return'>]: Assignable<NamedType<L[K]>> }];

/** The result type of a short layout. */
export type ShortResult<L> = L extends { return: infer N } ? NamedType<N> : 'void';

/** The methods that turn a call into a compute shader. */
export interface Computable {
  /** Makes a compute shader that runs the call `count` times. */
  compute(count: number, workgroupSize?: number[]): ComputeNode;
  /** Makes a compute shader whose count is given when it is run. */
  computeKernel(workgroupSize?: number[]): ComputeNode;
}

/** A function of the shader; calling it gives a node. */
export interface ShaderFn<TArguments extends readonly unknown[] = any[], T extends NodeType = any> {
  /** Calls the function in the shader. */
  (...args: TArguments): Node<T> & Computable;
  /** @internal What all its calls share. */
  readonly shaderNode: ShaderFunction;
  /** Gives the function a signature, so that it is written once and called, not inlined. */
  setLayout<const L extends FunctionLayout>(
    layout: L,
  ): ShaderFn<LayoutArguments<L['inputs']>, NamedType<L['type']>>;
  setLayout<const L extends ShortLayout>(layout: L): ShaderFn<ShortArguments<L>, ShortResult<L>>;
}

/** The body of a shader function. */
export type FnBody<I, R = NodeValue | void> = (inputs: I, builder: NodeBuilder) => R;

/** The forms of `Fn`: inlined, inlined with a result type, and with either kind of layout. */
export interface FnFunction {
  <I = FnInputs, R extends NodeValue | void = void>(
    body: FnBody<I, R>,
  ): ShaderFn<FnArguments<I>, [R] extends [void] ? (0 extends 1 & R ? any : 'void') : TypeOf<R>>;
  <N extends TypeName | 'void', I = FnInputs>(
    body: FnBody<I>,
    type: N,
  ): ShaderFn<FnArguments<I>, NamedType<N>>;
  <const L extends FunctionLayout, I = LayoutInputs<L['inputs']>>(
    body: FnBody<I>,
    layout: L,
  ): ShaderFn<LayoutArguments<L['inputs']>, NamedType<L['type']>>;
  <
    const L extends ShortLayout,
    I = Node<any>[] & { [K in Exclude<keyof L, 'return'>]: Node<NamedType<L[K]>> },
  >(
    body: FnBody<I>,
    layout: L,
  ): ShaderFn<ShortArguments<L>, ShortResult<L>>;
}

/** How a loop counts. */
export interface LoopRange {
  /** The first value; 0 by default. Without an `end`, the loop counts down from one below it. */
  start?: NodeValue;
  /** What the counter is compared with. */
  end?: NodeValue;
  /** The counter's type; `int` by default. */
  type?: 'int' | 'uint' | 'float';
  /** The counter's name. */
  name?: string;
  /** The comparison that keeps the loop going. */
  condition?: '<' | '<=' | '>' | '>=' | '!=';
  /** The size of a step, or statements that advance the counter. */
  update?: NodeValue | string | ((counters: Record<string, Node>) => unknown);
}

/** A count, a condition or a range. */
export type LoopBound = Operand<ScalarType> | LoopRange;

/** The counter of one range, under its own name or the default one. */
export type LoopCounter<R, TName extends string> = {
  [K in R extends Operand ? TName : R extends { name: infer N extends string } ? N : TName]: Node<
    R extends { type: infer T extends ScalarType } ? T : 'int'
  >;
};

/** The forms of `Loop`, by depth. */
export interface LoopFunction {
  <const A extends LoopBound>(range: A, body: (counters: LoopCounter<A, 'i'>) => unknown): void;
  <const A extends LoopBound, const B extends LoopBound>(
    outer: A,
    inner: B,
    body: (counters: LoopCounter<A, 'i'> & LoopCounter<B, 'j'>) => unknown,
  ): void;
  <const A extends LoopBound, const B extends LoopBound, const C extends LoopBound>(
    outer: A,
    middle: B,
    inner: C,
    body: (counters: LoopCounter<A, 'i'> & LoopCounter<B, 'j'> & LoopCounter<C, 'k'>) => unknown,
  ): void;
  (
    ...rangesThenBody: [
      LoopBound,
      LoopBound,
      LoopBound,
      LoopBound,
      ...LoopBound[],
      (counters: Record<string, Node<any>>) => unknown,
    ]
  ): void;
}
