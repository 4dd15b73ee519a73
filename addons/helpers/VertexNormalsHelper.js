import { BufferGeometry, LineBasicMaterial, LineSegments } from 'trefoil3d';
import { traceRays } from './vertexRays.js';

/** @import { ColorRepresentation, Line, Mesh, Points } from 'trefoil3d' */

/**
 * Draws each vertex's normal as a line, in world space.
 *
 * @extends {LineSegments<BufferGeometry, LineBasicMaterial>}
 */
export class VertexNormalsHelper extends LineSegments {
  /**
   * @param {Mesh | Line | Points} object Needs a `normal` attribute, or an error is thrown.
   * @param {number} [size]
   * @param {ColorRepresentation} [color]
   */
  constructor(object, size = 1, color = 0xff0000) {
    super(new BufferGeometry(), new LineBasicMaterial({ color, toneMapped: false }));
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isVertexNormalsHelper = true;
    this.type = 'VertexNormalsHelper';
    this.matrixAutoUpdate = false;
    /** The object whose vertices are shown. */
    this.object = object;
    /** The length of each line, in world units. */
    this.size = size;
    this.update();
  }

  /** Redraws the lines after the object has moved or changed. */
  update() {
    traceRays(this.geometry, this.object, 'normal', this.size);
  }

  dispose() {
    super.dispose();
    for (const owned of [this.geometry, this.material]) owned.dispose();
  }
}
