// Types are strings: `float`, `ivec3`, `mat4`, an array such as `vec2[8]`, or the name of a struct.

/**
 * @typedef {'float' | 'int' | 'uint' | 'bool'} Scalar
 * @typedef {{ scalar: Scalar, size: number, isMatrix: boolean }} Shape A matrix is `size` square.
 */

/** @type {Record<Scalar, string>} */
const PREFIXES = { float: '', int: 'i', uint: 'u', bool: 'b' };

/**
 * @param {Scalar} scalar
 * @param {number} size
 * @returns {string}
 */
export function vectorType(scalar, size) {
  return size === 1 ? scalar : `${PREFIXES[scalar]}vec${size}`;
}

function listShapes() {
  /** @type {Map<string, Shape>} */
  const shapes = new Map();
  for (const size of [1, 2, 3, 4]) {
    for (const scalar of /** @type {Scalar[]} */ (Object.keys(PREFIXES))) {
      shapes.set(vectorType(scalar, size), { scalar, size, isMatrix: false });
    }
    if (size > 1) shapes.set(`mat${size}`, { scalar: 'float', size, isMatrix: true });
  }
  return shapes;
}

/** The scalar, vector and matrix types. */
export const SHAPES = /* @__PURE__ */ listShapes();

/** @param {string} type A scalar, vector or matrix type. */
export function shapeOf(type) {
  return /** @type {Shape} */ (SHAPES.get(type));
}

/** @param {string | null | undefined} type */
export function plainType(type) {
  return type === 'color' ? 'vec3' : (type ?? 'void');
}

/** @param {string} type */
export function componentCount(type) {
  const shape = SHAPES.get(type);
  return shape ? shape.size ** (shape.isMatrix ? 2 : 1) : 0;
}

/**
 * @param {string} type
 * @returns {{ element: string, count: number } | null} The count is 0 if the buffer decides it.
 */
export function arrayParts(type) {
  if (!type.endsWith(']')) return null;
  const at = type.lastIndexOf('[');
  return { element: type.slice(0, at), count: Number(type.slice(at + 1, -1)) };
}

/**
 * @param {string} type
 * @returns {string | undefined} What indexing gives.
 */
export function elementType(type) {
  const shape = SHAPES.get(type);
  if (!shape) return arrayParts(type)?.element;
  return shape.isMatrix ? `vec${shape.size}` : shape.scalar;
}
