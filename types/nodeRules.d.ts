// The rules of the shader types, as tables: looking a type up costs the checker far less than a
// chain of conditional types. Each table's index signature answers for a node of unknown type.

import type { Color } from '../src/math/Color.js';
import type { Matrix2 } from '../src/math/Matrix2.js';
import type { Matrix3 } from '../src/math/Matrix3.js';
import type { Matrix4 } from '../src/math/Matrix4.js';
import type { Quaternion } from '../src/math/Quaternion.js';
import type { Vector2 } from '../src/math/Vector2.js';
import type { Vector3 } from '../src/math/Vector3.js';
import type { Vector4 } from '../src/math/Vector4.js';

/** The shader types of one component. */
export type ScalarType = 'float' | 'int' | 'uint' | 'bool';

/** The vector types of a size. */
export type VectorType<TSize extends 2 | 3 | 4 = 2 | 3 | 4> = `${'' | 'i' | 'u' | 'b'}vec${TSize}`;

/** The matrix types. */
export type MatrixType = 'mat2' | 'mat3' | 'mat4';

/** The scalar, vector and matrix types. */
export type ValueType = ScalarType | VectorType | MatrixType;

/** The shader types that a node can have. */
export type NodeType = ValueType | `${ValueType}[]` | 'void' | 'unknown';

/** A type as it is passed in an argument: also `color`, or the name of a struct. */
export type TypeName = ValueType | 'color' | (string & {});

/** The type that a name stands for; unknown for a struct. */
export type NamedType<TName> = TName extends NodeType
  ? TName
  : TName extends 'color'
    ? 'vec3'
    : any;

/** The type of an array of the named type. */
export type ArrayType<TName> = TName extends ValueType
  ? `${TName}[]`
  : TName extends 'color'
    ? 'vec3[]'
    : any;

/** A JavaScript value that stands for a constant. */
export type PlainValue =
  number | boolean | Vector2 | Vector3 | Vector4 | Quaternion | Color | Matrix2 | Matrix3 | Matrix4;

/** The JavaScript values that stand for each type. */
export interface PlainValues {
  [type: string]: PlainValue;
  float: number;
  vec2: Vector2;
  vec3: Vector3 | Color;
  vec4: Vector4 | Quaternion;
  int: number;
  ivec2: Vector2;
  ivec3: Vector3 | Color;
  ivec4: Vector4 | Quaternion;
  uint: number;
  uvec2: Vector2;
  uvec3: Vector3 | Color;
  uvec4: Vector4 | Quaternion;
  bool: boolean;
  bvec2: Vector2;
  bvec3: Vector3 | Color;
  bvec4: Vector4 | Quaternion;
  mat2: Matrix2;
  mat3: Matrix3;
  mat4: Matrix4;
}

/** What tells the checker the shader type of a node. */
export interface Typed<out T> {
  readonly isNode: true;
  /** The shader type, for the type checker only. */
  readonly '~type': T;
}

/** A node of one of the types, or a JavaScript value that stands for one. */
export type Operand<T extends string = any> = Typed<T> | PlainValues[T];

/** A scalar or vector operand. */
export type VectorOperand = Operand<ScalarType | VectorType>;

/** The type of an operand. It is `number` for a number, which adapts to the other operands. */
export type OperandType<TValue> = TValue extends { readonly '~type': infer T }
  ? T
  : TValue extends number
    ? 'number'
    : TValue extends boolean
      ? 'bool'
      : PlainTypes[keyof TValue & keyof PlainTypes];

/** The type that each flag of a math class stands for. */
export interface PlainTypes {
  isVector2: 'vec2';
  isVector3: 'vec3';
  isVector4: 'vec4';
  isQuaternion: 'vec4';
  isColor: 'vec3';
  isMatrix2: 'mat2';
  isMatrix3: 'mat3';
  isMatrix4: 'mat4';
}

/** The type of a value that stands alone. */
export type TypeOf<TValue> = Settled<OperandType<TValue>>;

/** Takes a number for a float. */
export type Settled<T> = Known<T extends NodeType ? T : T extends 'number' ? 'float' : any>;

/** Changes nothing, but spares the checker a proof, case by case, that the result is a shader type. */
export type Known<T> = [T] extends [infer TKnown extends NodeType] ? TKnown : never;

/** The first of two types that is not empty. */
export type Either<TFirst, TSecond> = [TFirst] extends [never] ? TSecond : TFirst;

/** The result of combining types component by component: the first of the widest. */
export type Widest<TFirst, TOthers> = Settled<
  TFirst extends ScalarType | 'number'
    ? Either<
        Exclude<TOthers, ScalarType | 'number'>,
        Either<Exclude<TFirst, 'number'>, Either<Exclude<TOthers, 'number'>, 'float'>>
      >
    : TFirst
>;

/** The result of arithmetic, in which floats win over integers, and signed over unsigned. */
export type Promoted<TFirst, TOthers> = Known<
  [Extract<TFirst | TOthers, 'float' | `vec${2 | 3 | 4}`>] extends [never]
    ? [Extract<TFirst | TOthers, 'int' | `ivec${2 | 3 | 4}`>] extends [never]
      ? Widest<TFirst, TOthers>
      : Integers[Widest<TFirst, TOthers>]
    : Floats[Widest<TFirst, TOthers>]
>;

/** The result of a product, in which a matrix gives way to a vector. */
export type Product<TFirst, TOthers> = Known<
  TFirst extends MatrixType
    ? Settled<Either<Exclude<TOthers, ScalarType | MatrixType | 'number'>, TFirst>>
    : Promoted<TFirst, TOthers>
>;

/** What each type combines with, component by component. */
export interface Partners {
  [type: string]: Operand;
  vec2: Operand<ScalarType | VectorType<2>>;
  vec3: Operand<ScalarType | VectorType<3>>;
  vec4: Operand<ScalarType | VectorType<4>>;
  ivec2: Operand<ScalarType | VectorType<2>>;
  ivec3: Operand<ScalarType | VectorType<3>>;
  ivec4: Operand<ScalarType | VectorType<4>>;
  uvec2: Operand<ScalarType | VectorType<2>>;
  uvec3: Operand<ScalarType | VectorType<3>>;
  uvec4: Operand<ScalarType | VectorType<4>>;
  bvec2: Operand<ScalarType | VectorType<2>>;
  bvec3: Operand<ScalarType | VectorType<3>>;
  bvec4: Operand<ScalarType | VectorType<4>>;
  mat2: Operand<ScalarType | 'mat2'>;
  mat3: Operand<ScalarType | 'mat3'>;
  mat4: Operand<ScalarType | 'mat4'>;
}

/** What each type can be multiplied by. A `mat4` takes a `vec3` for a point. */
export interface Factors {
  [type: string]: Operand;
  vec2: Operand<ScalarType | VectorType<2> | 'mat2'>;
  vec3: Operand<ScalarType | VectorType<3> | 'mat3' | 'mat4'>;
  vec4: Operand<ScalarType | VectorType<4> | 'mat4'>;
  ivec2: Operand<ScalarType | VectorType<2> | 'mat2'>;
  ivec3: Operand<ScalarType | VectorType<3> | 'mat3' | 'mat4'>;
  ivec4: Operand<ScalarType | VectorType<4> | 'mat4'>;
  uvec2: Operand<ScalarType | VectorType<2> | 'mat2'>;
  uvec3: Operand<ScalarType | VectorType<3> | 'mat3' | 'mat4'>;
  uvec4: Operand<ScalarType | VectorType<4> | 'mat4'>;
  bvec2: Operand<ScalarType | VectorType<2> | 'mat2'>;
  bvec3: Operand<ScalarType | VectorType<3> | 'mat3' | 'mat4'>;
  bvec4: Operand<ScalarType | VectorType<4> | 'mat4'>;
  mat2: Operand<ScalarType | VectorType<2> | 'mat2'>;
  mat3: Operand<ScalarType | VectorType<3> | 'mat3'>;
  mat4: Operand<ScalarType | VectorType<3 | 4> | 'mat4'>;
}

/** The float type of the same size. */
export interface Floats {
  [type: string]: any;
  float: 'float';
  vec2: 'vec2';
  vec3: 'vec3';
  vec4: 'vec4';
  int: 'float';
  ivec2: 'vec2';
  ivec3: 'vec3';
  ivec4: 'vec4';
  uint: 'float';
  uvec2: 'vec2';
  uvec3: 'vec3';
  uvec4: 'vec4';
  bool: 'float';
  bvec2: 'vec2';
  bvec3: 'vec3';
  bvec4: 'vec4';
  mat2: 'mat2';
  mat3: 'mat3';
  mat4: 'mat4';
}

/** The signed integer type of the same size. */
export interface Integers {
  [type: string]: any;
  int: 'int';
  ivec2: 'ivec2';
  ivec3: 'ivec3';
  ivec4: 'ivec4';
  uint: 'int';
  uvec2: 'ivec2';
  uvec3: 'ivec3';
  uvec4: 'ivec4';
  bool: 'int';
  bvec2: 'ivec2';
  bvec3: 'ivec3';
  bvec4: 'ivec4';
  mat2: 'mat2';
  mat3: 'mat3';
  mat4: 'mat4';
}

/** The boolean type of the same size. */
export interface Booleans {
  [type: string]: any;
  float: 'bool';
  vec2: 'bvec2';
  vec3: 'bvec3';
  vec4: 'bvec4';
  int: 'bool';
  ivec2: 'bvec2';
  ivec3: 'bvec3';
  ivec4: 'bvec4';
  uint: 'bool';
  uvec2: 'bvec2';
  uvec3: 'bvec3';
  uvec4: 'bvec4';
  bool: 'bool';
  bvec2: 'bvec2';
  bvec3: 'bvec3';
  bvec4: 'bvec4';
}

/** What indexing a vector or matrix gives. */
export interface Elements {
  [type: string]: any;
  float: 'float';
  vec2: 'float';
  vec3: 'float';
  vec4: 'float';
  int: 'int';
  ivec2: 'int';
  ivec3: 'int';
  ivec4: 'int';
  uint: 'uint';
  uvec2: 'uint';
  uvec3: 'uint';
  uvec4: 'uint';
  bool: 'bool';
  bvec2: 'bool';
  bvec3: 'bool';
  bvec4: 'bool';
  mat2: 'vec2';
  mat3: 'vec3';
  mat4: 'vec4';
}

/** What indexing gives. */
export type ElementType<T extends string> = T extends `${infer TElement extends ValueType}[]`
  ? TElement
  : Elements[T];

/** The vectors of each scalar, by size. */
export interface Vectors {
  [type: string]: any;
  float: { 1: 'float'; 2: 'vec2'; 3: 'vec3'; 4: 'vec4' };
  int: { 1: 'int'; 2: 'ivec2'; 3: 'ivec3'; 4: 'ivec4' };
  uint: { 1: 'uint'; 2: 'uvec2'; 3: 'uvec3'; 4: 'uvec4' };
  bool: { 1: 'bool'; 2: 'bvec2'; 3: 'bvec3'; 4: 'bvec4' };
}
