import { CylinderGeometry } from './CylinderGeometry.js';

/**
 * What a cone is built from.
 *
 * @typedef {{ radius: number, height: number, radialSegments: number, heightSegments: number,
 *   openEnded: boolean, thetaStart: number, thetaLength: number }} ConeGeometryParameters
 */

/**
 * A cone with its tip toward +Y.
 *
 * @extends {CylinderGeometry<ConeGeometryParameters>}
 */
export class ConeGeometry extends CylinderGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [height]
   * @param {number} [radialSegments]
   * @param {number} [heightSegments]
   * @param {boolean} [openEnded] Leaves out the flat ends.
   * @param {number} [thetaStart] Radians about +Y, from +Z.
   * @param {number} [thetaLength]
   */
  constructor(
    radius = 1,
    height = 1,
    radialSegments = 32,
    heightSegments = 1,
    openEnded = false,
    thetaStart = 0,
    thetaLength = Math.PI * 2,
  ) {
    super(0, radius, height, radialSegments, heightSegments, openEnded, thetaStart, thetaLength);
    this.type = 'ConeGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = {
      radius,
      height,
      radialSegments,
      heightSegments,
      openEnded,
      thetaStart,
      thetaLength,
    };
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<ConeGeometry['parameters']>} data
   * @returns {ConeGeometry}
   */
  static fromJSON(data) {
    return new ConeGeometry(
      data.radius,
      data.height,
      data.radialSegments,
      data.heightSegments,
      data.openEnded,
      data.thetaStart,
      data.thetaLength,
    );
  }
}
