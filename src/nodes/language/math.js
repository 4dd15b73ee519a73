import { ConstNode } from '../core/ConstNode.js';
import { operation } from '../core/Node.js';
/** @import { Signatures } from '../../../types/nodeFunctions.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * Half a turn, in radians.
 *
 * @type {Node<'float'>}
 */
export const PI = /* @__PURE__ */ new ConstNode(3.141592653589793, 'float');

/**
 * A whole turn, in radians.
 *
 * @type {Node<'float'>}
 */
export const TWO_PI = /* @__PURE__ */ new ConstNode(6.283185307179586, 'float');

/**
 * A quarter turn, in radians.
 *
 * @type {Node<'float'>}
 */
export const HALF_PI = /* @__PURE__ */ new ConstNode(1.5707963267948966, 'float');

/**
 * One millionth, to keep divisors from zero.
 *
 * @type {Node<'float'>}
 */
export const EPSILON = /* @__PURE__ */ new ConstNode(1e-6, 'float');

/**
 * Drops the sign.
 *
 * @type {Signatures['unary']}
 */
export const abs = (...args) => operation('abs', args);

/**
 * The inverse cosine, in radians.
 *
 * @type {Signatures['floating']}
 */
export const acos = (...args) => operation('acos', args);

/**
 * The inverse hyperbolic cosine.
 *
 * @type {Signatures['floating']}
 */
export const acosh = (...args) => operation('acosh', args);

/**
 * True if every component is true.
 *
 * @type {Signatures['reduction']}
 */
export const all = (...args) => operation('all', args);

/**
 * True if some component is true.
 *
 * @type {Signatures['reduction']}
 */
export const any = (...args) => operation('any', args);

/**
 * The inverse sine, in radians.
 *
 * @type {Signatures['floating']}
 */
export const asin = (...args) => operation('asin', args);

/**
 * The inverse hyperbolic sine.
 *
 * @type {Signatures['floating']}
 */
export const asinh = (...args) => operation('asinh', args);

/**
 * The inverse tangent in radians; with two operands, the angle of the point `(x, y)` given as `y, x`.
 *
 * @type {Signatures['atan']}
 */
export const atan = (...args) => operation('atan', args);

/**
 * The inverse hyperbolic tangent.
 *
 * @type {Signatures['floating']}
 */
export const atanh = (...args) => operation('atanh', args);

/**
 * The cube root, also of negative values.
 *
 * @type {Signatures['floating']}
 */
export const cbrt = (...args) => operation('cbrt', args);

/**
 * Rounds up.
 *
 * @type {Signatures['floating']}
 */
export const ceil = (...args) => operation('ceil', args);

/**
 * Keeps a value between two bounds, by default 0 and 1.
 *
 * @type {Signatures['clamp']}
 */
export const clamp = (...args) => operation('clamp', args);

/**
 * The cosine of an angle in radians.
 *
 * @type {Signatures['floating']}
 */
export const cos = (...args) => operation('cos', args);

/**
 * The hyperbolic cosine.
 *
 * @type {Signatures['floating']}
 */
export const cosh = (...args) => operation('cosh', args);

/**
 * The cross product.
 *
 * @type {Signatures['cross']}
 */
export const cross = (...args) => operation('cross', args);

/**
 * How much a value changes from this pixel to the one on its right.
 *
 * @type {Signatures['floating']}
 */
export const dFdx = (...args) => operation('dFdx', args);

/**
 * How much a value changes from this pixel to the one above.
 *
 * @type {Signatures['floating']}
 */
export const dFdy = (...args) => operation('dFdy', args);

/**
 * Converts radians to degrees.
 *
 * @type {Signatures['floating']}
 */
export const degrees = (...args) => operation('degrees', args);

/**
 * The determinant of a matrix.
 *
 * @type {Signatures['determinant']}
 */
export const determinant = (...args) => operation('determinant', args);

/**
 * The absolute difference, component by component.
 *
 * @type {Signatures['arithmetic']}
 */
export const difference = (...args) => operation('difference', args);

/**
 * The distance between two points.
 *
 * @type {Signatures['measure2']}
 */
export const distance = (...args) => operation('distance', args);

/**
 * The dot product.
 *
 * @type {Signatures['measure2']}
 */
export const dot = (...args) => operation('dot', args);

/**
 * Raises e to a power.
 *
 * @type {Signatures['floating']}
 */
export const exp = (...args) => operation('exp', args);

/**
 * Raises 2 to a power.
 *
 * @type {Signatures['floating']}
 */
export const exp2 = (...args) => operation('exp2', args);

/**
 * Gives the first vector if the other two point against each other, otherwise its opposite.
 *
 * @type {Signatures['floating3']}
 */
export const faceForward = (...args) => operation('faceForward', args);

/**
 * Rounds down.
 *
 * @type {Signatures['floating']}
 */
export const floor = (...args) => operation('floor', args);

/**
 * The fractional part, `x - floor(x)`.
 *
 * @type {Signatures['floating']}
 */
export const fract = (...args) => operation('fract', args);

/**
 * The sum of the absolute changes to the next pixel in x and y.
 *
 * @type {Signatures['floating']}
 */
export const fwidth = (...args) => operation('fwidth', args);

/**
 * The inverse of a matrix.
 *
 * @type {Signatures['matrix']}
 */
export const inverse = (...args) => operation('inverse', args);

/**
 * One divided by the square root.
 *
 * @type {Signatures['floating']}
 */
export const inverseSqrt = (...args) => operation('inverseSqrt', args);

/**
 * The length of a vector.
 *
 * @type {Signatures['measure']}
 */
export const length = (...args) => operation('length', args);

/**
 * The squared length of a vector.
 *
 * @type {Signatures['measure']}
 */
export const lengthSq = (...args) => operation('lengthSq', args);

/**
 * The natural logarithm.
 *
 * @type {Signatures['floating']}
 */
export const log = (...args) => operation('log', args);

/**
 * The logarithm to base 2.
 *
 * @type {Signatures['floating']}
 */
export const log2 = (...args) => operation('log2', args);

/**
 * The largest operand, component by component.
 *
 * @type {Signatures['arithmetic']}
 */
export const max = (...args) => operation('max', args);

/**
 * The smallest operand, component by component.
 *
 * @type {Signatures['arithmetic']}
 */
export const min = (...args) => operation('min', args);

/**
 * Blends linearly from the first operand to the second, by the third.
 *
 * @type {Signatures['floating3']}
 */
export const mix = (...args) => operation('mix', args);

/**
 * Flips the sign.
 *
 * @type {Signatures['negate']}
 */
export const negate = (...args) => operation('negate', args);

/**
 * Scales a vector to length 1.
 *
 * @type {Signatures['floating']}
 */
export const normalize = (...args) => operation('normalize', args);

/**
 * Subtracts a value from 1.
 *
 * @type {Signatures['unary']}
 */
export const oneMinus = (...args) => operation('oneMinus', args);

/**
 * Raises a base, which must not be negative, to a power.
 *
 * @type {Signatures['floating2']}
 */
export const pow = (...args) => operation('pow', args);

/**
 * The second power.
 *
 * @type {Signatures['unary']}
 */
export const pow2 = (...args) => operation('pow2', args);

/**
 * The third power.
 *
 * @type {Signatures['unary']}
 */
export const pow3 = (...args) => operation('pow3', args);

/**
 * The fourth power.
 *
 * @type {Signatures['unary']}
 */
export const pow4 = (...args) => operation('pow4', args);

/**
 * Converts degrees to radians.
 *
 * @type {Signatures['floating']}
 */
export const radians = (...args) => operation('radians', args);

/**
 * One divided by the value.
 *
 * @type {Signatures['floating']}
 */
export const reciprocal = (...args) => operation('reciprocal', args);

/**
 * Mirrors an incoming direction at a unit normal.
 *
 * @type {Signatures['floating2']}
 */
export const reflect = (...args) => operation('reflect', args);

/**
 * Bends an incoming unit direction at a unit normal, by a ratio of refractive indices.
 *
 * @type {Signatures['refract']}
 */
export const refract = (...args) => operation('refract', args);

/**
 * Maps a value from one range to another, which is 0 to 1 by default.
 *
 * @type {Signatures['remap']}
 */
export const remap = (...args) => operation('remap', args);

/**
 * Like {@link remap}, but stays inside the new range.
 *
 * @type {Signatures['remap']}
 */
export const remapClamp = (...args) => operation('remapClamp', args);

/**
 * Rounds to the nearest integer, and halves to the even one.
 *
 * @type {Signatures['floating']}
 */
export const round = (...args) => operation('round', args);

/**
 * Keeps a value between 0 and 1.
 *
 * @type {Signatures['unary']}
 */
export const saturate = (...args) => operation('saturate', args);

/**
 * Gives -1, 0 or 1.
 *
 * @type {Signatures['unary']}
 */
export const sign = (...args) => operation('sign', args);

/**
 * The sine of an angle in radians.
 *
 * @type {Signatures['floating']}
 */
export const sin = (...args) => operation('sin', args);

/**
 * The hyperbolic sine.
 *
 * @type {Signatures['floating']}
 */
export const sinh = (...args) => operation('sinh', args);

/**
 * Rises smoothly from 0 to 1 as the third operand goes from the first to the second.
 *
 * @type {Signatures['floating3']}
 */
export const smoothstep = (...args) => operation('smoothstep', args);

/**
 * The square root.
 *
 * @type {Signatures['floating']}
 */
export const sqrt = (...args) => operation('sqrt', args);

/**
 * Gives 0 where the second operand is below the first, and 1 elsewhere.
 *
 * @type {Signatures['floating2']}
 */
export const step = (...args) => operation('step', args);

/**
 * The tangent of an angle in radians.
 *
 * @type {Signatures['floating']}
 */
export const tan = (...args) => operation('tan', args);

/**
 * The hyperbolic tangent.
 *
 * @type {Signatures['floating']}
 */
export const tanh = (...args) => operation('tanh', args);

/**
 * Turns a direction by a matrix, without translation, and normalizes it.
 *
 * @type {Signatures['transformDirection']}
 */
export const transformDirection = (...args) => operation('transformDirection', args);

/**
 * Swaps the rows and columns of a matrix.
 *
 * @type {Signatures['matrix']}
 */
export const transpose = (...args) => operation('transpose', args);

/**
 * Rounds toward zero.
 *
 * @type {Signatures['floating']}
 */
export const trunc = (...args) => operation('trunc', args);
