// The swizzles that each type has. Single components are written out, since only an accessor can
// take a number and give a node.

import type { Node } from '../src/nodes/core/Node.js';
import type { Operand, ScalarType, ValueType, Vectors, VectorType } from './nodeRules.js';

/** The first component, under each of its names. */
export interface Component1<C extends ScalarType> {
  get x(): Node<C>;
  set x(value: Operand<ScalarType>);
  get r(): Node<C>;
  set r(value: Operand<ScalarType>);
  get s(): Node<C>;
  set s(value: Operand<ScalarType>);
  get 0(): Node<C>;
  set 0(value: Operand<ScalarType>);
}

/** The second component, under each of its names. */
export interface Component2<C extends ScalarType> extends Component1<C> {
  get y(): Node<C>;
  set y(value: Operand<ScalarType>);
  get g(): Node<C>;
  set g(value: Operand<ScalarType>);
  get t(): Node<C>;
  set t(value: Operand<ScalarType>);
  get 1(): Node<C>;
  set 1(value: Operand<ScalarType>);
}

/** The third component, under each of its names. */
export interface Component3<C extends ScalarType> extends Component2<C> {
  get z(): Node<C>;
  set z(value: Operand<ScalarType>);
  get b(): Node<C>;
  set b(value: Operand<ScalarType>);
  get p(): Node<C>;
  set p(value: Operand<ScalarType>);
  get 2(): Node<C>;
  set 2(value: Operand<ScalarType>);
}

/** The fourth component, under each of its names. */
export interface Component4<C extends ScalarType> extends Component3<C> {
  get w(): Node<C>;
  set w(value: Operand<ScalarType>);
  get a(): Node<C>;
  set a(value: Operand<ScalarType>);
  get q(): Node<C>;
  set q(value: Operand<ScalarType>);
  get 3(): Node<C>;
  set 3(value: Operand<ScalarType>);
}

/** The letters of the first components, in each of the three alphabets. */
export interface Alphabets {
  1: ['x'] | ['r'] | ['s'];
  2: ['x', 'y'] | ['r', 'g'] | ['s', 't'];
  3: ['x', 'y', 'z'] | ['r', 'g', 'b'] | ['s', 't', 'p'];
  4: ['x', 'y', 'z', 'w'] | ['r', 'g', 'b', 'a'] | ['s', 't', 'p', 'q'];
}

/** Every run of two, three and four letters of one alphabet. */
export type Runs<A extends string[]> = A extends (infer L extends string)[]
  ? { 2: `${L}${L}`; 3: `${L}${L}${L}`; 4: `${L}${L}${L}${L}` }
  : never;

/** Every choice of letters that keeps their order. */
export type Choices<A> = A extends [infer L extends string, ...infer Rest]
  ? Uppercase<L> | `${'' | Uppercase<L>}${Choices<Rest>}`
  : never;

/** The swizzles of several components, and the methods that replace or mirror some. */
export type Swizzled<C extends ScalarType, TSize extends 1 | 2 | 3 | 4> = {
  [K in Runs<Alphabets[TSize]>[2]]: Node<Vectors[C][2]>;
} & {
  [K in Runs<Alphabets[TSize]>[3]]: Node<Vectors[C][3]>;
} & {
  [K in Runs<Alphabets[TSize]>[4]]: Node<Vectors[C][4]>;
} & {
  [K in `set${Choices<Alphabets[TSize]>}`]: (
    value: Operand<ScalarType | VectorType>,
  ) => Node<Vectors[C][TSize]>;
} & {
  [K in `flip${Choices<Alphabets[TSize]>}`]: () => Node<Vectors[C][TSize]>;
};

/** The elements of an array past the fourth that `[]` reaches. */
export type LaterElements = {
  [
    K in
      | 4
      | 5
      | 6
      | 7
      | 8
      | 9
      | 10
      | 11
      | 12
      | 13
      | 14
      | 15
      | 16
      | 17
      | 18
      | 19
      | 20
      | 21
      | 22
      | 23
      | 24
      | 25
      | 26
      | 27
      | 28
      | 29
      | 30
      | 31
  ]?: any;
};

// Optional, so that a node which lacks some of them is still a `Node`. Of optional members, only
// those of type `any` can be read without a check for `undefined`.
/** The swizzles of a node of unknown type. */
export type UnknownSwizzles = {
  [
    K in
      | Alphabets[4][number]
      | 0
      | 1
      | 2
      | 3
      | keyof LaterElements
      | Runs<Alphabets[4]>[2 | 3 | 4]
      | `${'set' | 'flip'}${Choices<Alphabets[4]>}`
  ]?: any;
};

/** The swizzles of a node that may have any type. */
export interface AnySwizzles extends Component4<any>, Swizzled<any, 4>, LaterElements {}

/** The swizzles of each type; a matrix has its columns. */
export interface KnownSwizzles {
  void: unknown;
  unknown: UnknownSwizzles;
  float: Component1<'float'> & Swizzled<'float', 1>;
  vec2: Component2<'float'> & Swizzled<'float', 2>;
  vec3: Component3<'float'> & Swizzled<'float', 3>;
  vec4: Component4<'float'> & Swizzled<'float', 4> & { [K in keyof LaterElements]?: never };
  int: Component1<'int'> & Swizzled<'int', 1>;
  ivec2: Component2<'int'> & Swizzled<'int', 2>;
  ivec3: Component3<'int'> & Swizzled<'int', 3>;
  ivec4: Component4<'int'> & Swizzled<'int', 4>;
  uint: Component1<'uint'> & Swizzled<'uint', 1>;
  uvec2: Component2<'uint'> & Swizzled<'uint', 2>;
  uvec3: Component3<'uint'> & Swizzled<'uint', 3>;
  uvec4: Component4<'uint'> & Swizzled<'uint', 4>;
  bool: Component1<'bool'> & Swizzled<'bool', 1>;
  bvec2: Component2<'bool'> & Swizzled<'bool', 2>;
  bvec3: Component3<'bool'> & Swizzled<'bool', 3>;
  bvec4: Component4<'bool'> & Swizzled<'bool', 4>;
  mat2: { [K in 0 | 1]: Node<'vec2'> };
  mat3: { [K in 0 | 1 | 2]: Node<'vec3'> };
  mat4: { [K in 0 | 1 | 2 | 3]: Node<'vec4'> };
}

/** The swizzles by type; the index signature answers for `any`. */
export type Swizzles = KnownSwizzles &
  Record<`${ValueType}[]`, unknown> & { [type: string]: AnySwizzles };
