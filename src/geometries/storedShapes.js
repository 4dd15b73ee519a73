import { createError } from '../utils/errors.js';

/** @import { Shape } from '../curves/Shape.js' */

/**
 * Replaces the shapes in a geometry's JSON with their uuids.
 *
 * @template {Record<string, unknown>} T
 * @param {T} json
 * @returns {T}
 */
export function referToShapes(json) {
  const shapes = /** @type {Shape | Shape[] | undefined} */ (json.shapes);
  return shapes ? { ...json, shapes: [shapes].flat().map(({ uuid }) => uuid) } : json;
}

/**
 * @param {string} type Names the geometry in errors.
 * @param {readonly string[]} uuids
 * @param {Record<string, Shape>} shapes
 */
export function findShapes(type, uuids, shapes) {
  return uuids.map((uuid, index) => {
    if (Object.hasOwn(shapes, uuid)) return shapes[uuid];
    throw createError(
      'SHAPE_MISSING',
      `${type} /shapes/${index}: no shape has the uuid "${uuid}".`,
    );
  });
}
