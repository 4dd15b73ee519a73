/**
 * What a uniform of numbers can hold: a number, a matrix, a vector, a color, or a list of those.
 *
 * @typedef {number | boolean | null | undefined | NumberHolder} Numbers
 * @typedef {{ [index: number]: Numbers, length: number, elements?: number[] }
 *   & Partial<Record<'x' | 'y' | 'z' | 'w' | 'r' | 'g' | 'b' | 'a', number>>} NumberHolder
 */

/**
 * Writes one value of a uniform, or a list of them.
 *
 * @param {Numbers} value
 * @param {number} width Numbers in one value.
 * @param {Float32Array | Int32Array | Uint32Array} numbers
 * @param {number} at
 */
export function flatten(value, width, numbers, at) {
  if (value === undefined || value === null) return;
  if (typeof value !== 'object') numbers[at] = Number(value);
  else if (value.elements) flatten(value.elements, width, numbers, at);
  else if (value.x !== undefined || value.r !== undefined) {
    numbers[at] = value.x ?? value.r ?? 0;
    if (width > 1) numbers[at + 1] = value.y ?? value.g ?? 0;
    if (width > 2) numbers[at + 2] = value.z ?? value.b ?? 0;
    if (width > 3) numbers[at + 3] = value.w ?? value.a ?? 1;
  } else {
    for (let i = 0; i < value.length && at < numbers.length; i++) {
      if (typeof value[i] === 'object') {
        flatten(value[i], width, numbers, at);
        at += width;
      } else numbers[at++] = /** @type {number} */ (value[i]);
    }
  }
}
