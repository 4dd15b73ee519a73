// Reads the bits of a value as another type.

import { typeError } from '../builder/conversion.js';
import { operation } from '../core/Node.js';
import { shapeOf, vectorType } from '../core/typeNames.js';
import { widest } from '../rules/operators.js';
/** @import { Operand, TypeName } from '../../../types/nodes.js' */
/** @import { Rule } from '../builder/NodeData.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */

/** @type {Rule} */
export const BITCAST = {
  folds: true,
  resolve(data) {
    const { detail, args } = data.node;
    const { scalar, size } = widest(data);
    const [to, from = scalar] = /** @type {import('../core/typeNames.js').Scalar[]} */ (
      detail.split(' ')
    );
    const shape = shapeOf(to);
    if (
      !shape ||
      shape.isMatrix ||
      shape.scalar === 'bool' ||
      from === 'bool' ||
      (shape.size > 1 && shape.size !== size)
    ) {
      throw typeError(data, `its bits are no ${to}`);
    }
    const type = vectorType(shape.scalar, size);
    data.wants = [vectorType(from, size)];
    return from === shape.scalar ? operation('convert', args, type) : type;
  },
  code: ([value], { type, wants }, builder) =>
    `${builder.getBitcastMethod(type, wants[0])}(${value})`,
};

/** @type {Rule} */
export const PACK = {
  folds: true,
  resolve(data) {
    data.wants = ['vec2'];
    return 'uint';
  },
  code: ([value], { node }, builder) => `${builder.getFloatPackingMethod(node.detail)}(${value})`,
};

/** @type {Rule} */
export const UNPACK = {
  folds: true,
  resolve(data) {
    data.wants = ['uint'];
    return 'vec2';
  },
  code: ([value], { node }, builder) => `${builder.getFloatUnpackingMethod(node.detail)}(${value})`,
};

/**
 * Reads the bits of each component as another scalar type.
 *
 * @param {NodeValue} value
 * @param {TypeName} type
 * @returns {Node<any>}
 */
export const bitcast = (value, type) => operation('bitcast', [value], type, BITCAST);

/**
 * Reads the bits of floats as signed integers.
 *
 * @param {NodeValue} value
 * @returns {Node<any>}
 */
export const floatBitsToInt = (value) => operation('bitcast', [value], 'int float', BITCAST);

/**
 * Reads the bits of floats as unsigned integers.
 *
 * @param {NodeValue} value
 * @returns {Node<any>}
 */
export const floatBitsToUint = (value) => operation('bitcast', [value], 'uint float', BITCAST);

/**
 * Reads the bits of signed integers as floats.
 *
 * @param {NodeValue} value
 * @returns {Node<any>}
 */
export const intBitsToFloat = (value) => operation('bitcast', [value], 'float int', BITCAST);

/**
 * Reads the bits of unsigned integers as floats.
 *
 * @param {NodeValue} value
 * @returns {Node<any>}
 */
export const uintBitsToFloat = (value) => operation('bitcast', [value], 'float uint', BITCAST);

/**
 * Stores two 16-bit floats in one integer, x in the low bits.
 *
 * @param {Operand<'vec2'>} value
 * @returns {Node<'uint'>}
 */
export const packHalf2x16 = (value) => operation('pack', [value], 'float16', PACK);

/**
 * Undoes {@link packHalf2x16}.
 *
 * @param {Operand<'uint'> | number} value
 * @returns {Node<'vec2'>}
 */
export const unpackHalf2x16 = (value) => operation('unpack', [value], 'float16', UNPACK);

/**
 * Stores two 16-bit fractions from -1 to 1 in one integer, x in the low bits.
 *
 * @param {Operand<'vec2'>} value
 * @returns {Node<'uint'>}
 */
export const packSnorm2x16 = (value) => operation('pack', [value], 'snorm', PACK);

/**
 * Undoes {@link packSnorm2x16}.
 *
 * @param {Operand<'uint'> | number} value
 * @returns {Node<'vec2'>}
 */
export const unpackSnorm2x16 = (value) => operation('unpack', [value], 'snorm', UNPACK);

/**
 * Stores two 16-bit fractions from 0 to 1 in one integer, x in the low bits.
 *
 * @param {Operand<'vec2'>} value
 * @returns {Node<'uint'>}
 */
export const packUnorm2x16 = (value) => operation('pack', [value], 'unorm', PACK);

/**
 * Undoes {@link packUnorm2x16}.
 *
 * @param {Operand<'uint'> | number} value
 * @returns {Node<'vec2'>}
 */
export const unpackUnorm2x16 = (value) => operation('unpack', [value], 'unorm', UNPACK);
