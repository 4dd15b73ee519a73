import { BufferGeometry } from '../core/BufferGeometry.js';
import { copyParameters } from './MeshBuilder.js';
import { buildPolyhedron } from './buildPolyhedron.js';

/**
 * What a regular solid is built from.
 *
 * @typedef {{ radius: number, detail: number }} RegularSolidParameters
 */

/**
 * What a polyhedron is built from.
 *
 * @typedef {{ vertices: number[], indices: number[], radius: number, detail: number }} PolyhedronGeometryParameters
 */

/**
 * Triangles that are subdivided and pushed out onto a sphere.
 *
 * @template {object} [TParameters=PolyhedronGeometryParameters]
 */
export class PolyhedronGeometry extends BufferGeometry {
  /**
   * @param {number[]} [vertices] As x, y, z, x, y, z…
   * @param {number[]} [indices] Three for each triangle.
   * @param {number} [radius]
   * @param {number} [detail] Extra vertices on each edge, which round the shape.
   */
  constructor(vertices = [], indices = [], radius = 1, detail = 0) {
    super();
    this.type = 'PolyhedronGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = /** @type {TParameters} */ ({ vertices, indices, radius, detail });

    buildPolyhedron(this, vertices, indices, radius, detail);
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<PolyhedronGeometryParameters>} data
   * @returns {PolyhedronGeometry<object>}
   */
  static fromJSON(data) {
    return new PolyhedronGeometry(data.vertices, data.indices, data.radius, data.detail);
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
