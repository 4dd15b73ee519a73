import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { LineSegments } from '../objects/LineSegments.js';
import { disposeParts } from './parts.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

/**
 * The base of helpers that consist of separate lines.
 *
 * @abstract
 * @extends {LineSegments<BufferGeometry, LineBasicMaterial>}
 */
export class HelperLines extends LineSegments {
  /**
   * @param {BufferGeometry} geometry
   * @param {ColorRepresentation} [color] If omitted, vertex colors are used.
   */
  constructor(geometry, color) {
    const look = color === undefined ? { vertexColors: true } : { color };
    super(geometry, new LineBasicMaterial({ ...look, toneMapped: false }));
  }

  /** Frees its geometry and material. */
  dispose() {
    super.dispose();
    disposeParts(this);
  }
}
