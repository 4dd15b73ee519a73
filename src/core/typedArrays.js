/**
 * An array of numbers that the GPU can read.
 *
 * @typedef {Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array} TypedArray
 */

/**
 * A range of array elements that needs uploading.
 *
 * @typedef {object} UpdateRange
 * @property {number} start The first element.
 * @property {number} count The number of elements.
 */

/**
 * @typedef {new (source: number | ArrayLike<number> | ArrayBufferLike, byteOffset?: number, length?: number) => TypedArray} TypedArrayClass
 */

/**
 * Gives the built-in class name, also for a subclass such as Node's `Buffer`.
 *
 * @param {ArrayBufferView} array
 * @returns {string}
 */
export function arrayType(array) {
  return /** @type {TypedArray} */ (array)[Symbol.toStringTag];
}

/**
 * Makes an array of the same element type.
 *
 * @param {TypedArray} model
 * @param {number | ArrayLike<number>} content A length, or values to copy.
 * @returns {TypedArray}
 */
export function arrayLike(model, content) {
  const Class = /** @type {TypedArrayClass} */ (Reflect.get(globalThis, arrayType(model)));
  return new Class(content);
}
