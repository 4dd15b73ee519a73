import { PolyhedronGeometry } from './PolyhedronGeometry.js';

/** @import { RegularSolidParameters } from './PolyhedronGeometry.js' */

// The irrational coordinates come from the golden ratio.
const CORNERS = [
  -1, 1.618033988749895, 0, -1.618033988749895, 0, 1, 0, 1, 1.618033988749895, 1, 1.618033988749895,
  0, 0, 1, -1.618033988749895, -1.618033988749895, 0, -1, 1.618033988749895, 0, 1, 0, -1,
  1.618033988749895, -1, -1.618033988749895, 0, 0, -1, -1.618033988749895, 1.618033988749895, 0, -1,
  1, -1.618033988749895, 0,
];
const FACES = [
  0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 1, 3, 2, 6, 2, 1, 7, 1, 5, 8, 5, 4, 9, 4, 3, 10, 11, 6,
  7, 11, 7, 8, 11, 8, 9, 11, 9, 10, 11, 10, 6, 7, 6, 2, 8, 7, 1, 9, 8, 5, 10, 9, 4, 6, 10, 3,
];

/**
 * A solid of twenty triangles.
 *
 * @extends {PolyhedronGeometry<RegularSolidParameters>}
 */
export class IcosahedronGeometry extends PolyhedronGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [detail] Extra vertices on each edge, which round the shape.
   */
  constructor(radius = 1, detail = 0) {
    super(CORNERS, FACES, radius, detail);
    this.type = 'IcosahedronGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, detail };
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<IcosahedronGeometry['parameters']>} data
   * @returns {IcosahedronGeometry}
   */
  static fromJSON(data) {
    return new IcosahedronGeometry(data.radius, data.detail);
  }
}
