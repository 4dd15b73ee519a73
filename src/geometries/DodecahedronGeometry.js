import { PolyhedronGeometry } from './PolyhedronGeometry.js';

/** @import { RegularSolidParameters } from './PolyhedronGeometry.js' */

// The irrational coordinates come from the golden ratio.
const CORNERS = [
  -1, 1, 1, 0, 0.618033988749895, 1.618033988749895, 1, 1, 1, 0.618033988749895, 1.618033988749895,
  0, -0.618033988749895, 1.618033988749895, 0, 1.618033988749895, 0, 0.618033988749895,
  1.618033988749895, 0, -0.618033988749895, 1, 1, -1, 1, -1, -1, 0, -0.618033988749895,
  -1.618033988749895, 0, 0.618033988749895, -1.618033988749895, -1, -1, -1, -1.618033988749895, 0,
  -0.618033988749895, -1, 1, -1, -0.618033988749895, -1.618033988749895, 0, -1, -1, 1,
  -1.618033988749895, 0, 0.618033988749895, 0, -0.618033988749895, 1.618033988749895,
  0.618033988749895, -1.618033988749895, 0, 1, -1, 1,
];
const FACES = [
  0, 1, 2, 0, 2, 3, 0, 3, 4, 2, 5, 6, 2, 6, 7, 2, 7, 3, 6, 8, 9, 6, 9, 10, 6, 10, 7, 9, 11, 12, 9,
  12, 13, 9, 13, 10, 11, 14, 15, 11, 15, 16, 11, 16, 12, 7, 10, 13, 7, 13, 4, 7, 4, 3, 13, 12, 16,
  13, 16, 0, 13, 0, 4, 16, 15, 17, 16, 17, 1, 16, 1, 0, 8, 18, 14, 8, 14, 11, 8, 11, 9, 1, 17, 19,
  1, 19, 5, 1, 5, 2, 5, 19, 18, 5, 18, 8, 5, 8, 6, 15, 14, 18, 15, 18, 19, 15, 19, 17,
];

/**
 * A solid of twelve pentagons.
 *
 * @extends {PolyhedronGeometry<RegularSolidParameters>}
 */
export class DodecahedronGeometry extends PolyhedronGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [detail] Extra vertices on each edge, which round the shape.
   */
  constructor(radius = 1, detail = 0) {
    super(CORNERS, FACES, radius, detail);
    this.type = 'DodecahedronGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, detail };
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<DodecahedronGeometry['parameters']>} data
   * @returns {DodecahedronGeometry}
   */
  static fromJSON(data) {
    return new DodecahedronGeometry(data.radius, data.detail);
  }
}
