import { BufferGeometry, LineBasicMaterial, LineSegments } from 'trefoil3d';
import { traceRays } from './vertexRays.js';

/** @import { ColorRepresentation, Line, Mesh, Points } from 'trefoil3d' */

/**
 * Draws each vertex's tangent as a line, in world space.
 *
 * @extends {LineSegments<BufferGeometry, LineBasicMaterial>}
 */
export class VertexTangentsHelper extends LineSegments {
  /**
   * @param {Mesh | Line | Points} object Needs a `tangent` attribute, or an error is thrown.
   * @param {number} [size]
   * @param {ColorRepresentation} [color]
   */
  constructor(object, size = 1, color = 0x00ffff) {
    super(new BufferGeometry(), new LineBasicMaterial({ color, toneMapped: false }));
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isVertexTangentsHelper = true;
    this.type = 'VertexTangentsHelper';
    this.matrixAutoUpdate = false;
    /** The object whose vertices are shown. */
    this.object = object;
    /** The length of each line, in world units. */
    this.size = size;
    this.update();
  }

  /** Redraws the lines after the object has moved or changed. */
  update() {
    traceRays(this.geometry, this.object, 'tangent', this.size);
  }

  dispose() {
    super.dispose();
    for (const owned of [this.geometry, this.material]) owned.dispose();
  }
}
