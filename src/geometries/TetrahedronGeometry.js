import { PolyhedronGeometry } from './PolyhedronGeometry.js';

/** @import { RegularSolidParameters } from './PolyhedronGeometry.js' */

const CORNERS = [-1, 1, -1, -1, -1, 1, 1, 1, 1, 1, -1, -1];
const FACES = [0, 1, 2, 2, 3, 0, 1, 3, 2, 0, 3, 1];

/**
 * A solid of four triangles.
 *
 * @extends {PolyhedronGeometry<RegularSolidParameters>}
 */
export class TetrahedronGeometry extends PolyhedronGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [detail] Extra vertices on each edge, which round the shape.
   */
  constructor(radius = 1, detail = 0) {
    super(CORNERS, FACES, radius, detail);
    this.type = 'TetrahedronGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, detail };
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<TetrahedronGeometry['parameters']>} data
   * @returns {TetrahedronGeometry}
   */
  static fromJSON(data) {
    return new TetrahedronGeometry(data.radius, data.detail);
  }
}
