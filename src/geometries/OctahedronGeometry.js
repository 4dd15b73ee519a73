import { PolyhedronGeometry } from './PolyhedronGeometry.js';

/** @import { RegularSolidParameters } from './PolyhedronGeometry.js' */

const CORNERS = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, 0, 0, -1, -1, 0, 0];
const FACES = [0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1, 5, 1, 4, 5, 4, 3, 5, 3, 2, 5, 2, 1];

/**
 * A solid of eight triangles.
 *
 * @extends {PolyhedronGeometry<RegularSolidParameters>}
 */
export class OctahedronGeometry extends PolyhedronGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [detail] Extra vertices on each edge, which round the shape.
   */
  constructor(radius = 1, detail = 0) {
    super(CORNERS, FACES, radius, detail);
    this.type = 'OctahedronGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, detail };
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<OctahedronGeometry['parameters']>} data
   * @returns {OctahedronGeometry}
   */
  static fromJSON(data) {
    return new OctahedronGeometry(data.radius, data.detail);
  }
}
