import { BufferGeometry } from '../core/BufferGeometry.js';
import { copyParameters } from './Surface.js';
import { buildPolyhedron } from './buildPolyhedron.js';

/** Triangles that are subdivided and pushed out onto a sphere. */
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
    this.parameters = { vertices, indices, radius, detail };

    buildPolyhedron(this, vertices, indices, radius, detail);
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<PolyhedronGeometry['parameters']>} data
   * @returns {PolyhedronGeometry}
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
