/**
 * A plain or typed array of numbers that can be written to.
 *
 * @typedef {{ [index: number]: number, readonly length: number }} NumberArray
 */

/**
 * An attribute whose items can be read by index.
 *
 * @typedef {Record<'getX' | 'getY' | 'getZ' | 'getW', (index: number) => number>}
 *   AttributeReader
 */

export {};
