import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** A ring-shaped tube around the Z axis. */
export class TorusGeometry extends BufferGeometry {
  /**
   * @param {number} [radius] From the origin to the middle of the tube.
   * @param {number} [tube] The radius of the tube.
   * @param {number} [radialSegments] Segments around the tube.
   * @param {number} [tubularSegments] Segments along the tube.
   * @param {number} [arc] Radians along the tube.
   * @param {number} [thetaStart] Radians around the tube.
   * @param {number} [thetaLength]
   */
  constructor(
    radius = 1,
    tube = 0.4,
    radialSegments = 12,
    tubularSegments = 48,
    arc = Math.PI * 2,
    thetaStart = 0,
    thetaLength = Math.PI * 2,
  ) {
    super();
    this.type = 'TorusGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = {
      radius,
      tube,
      radialSegments,
      tubularSegments,
      arc,
      thetaStart,
      thetaLength,
    };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3();
    surface.grid(segmentCount(tubularSegments), segmentCount(radialSegments), (u, v) => {
      const around = thetaStart + v * thetaLength;
      point.set(Math.cos(u * arc), Math.sin(u * arc), 0);
      normal
        .copy(point)
        .multiplyScalar(Math.cos(around))
        .setZ(Math.sin(around))
        .multiplyScalar(tube);
      surface.vertex(point.multiplyScalar(radius).add(normal), normal.normalize(), u, v);
    });
    surface.fill(() => [2, 0, 3, 0, 1, 3]).finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<TorusGeometry['parameters']>} data
   * @returns {TorusGeometry}
   */
  static fromJSON(data) {
    return new TorusGeometry(
      data.radius,
      data.tube,
      data.radialSegments,
      data.tubularSegments,
      data.arc,
      data.thetaStart,
      data.thetaLength,
    );
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
