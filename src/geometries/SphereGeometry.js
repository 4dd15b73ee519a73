import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/**
 * A sphere or a part of one, divided by longitude and latitude.
 *
 * @example
 * import { Mesh, MeshNormalMaterial, SphereGeometry } from 'trefoil3d';
 *
 * const ball = new Mesh(new SphereGeometry(0.5, 48, 24), new MeshNormalMaterial());
 */
export class SphereGeometry extends BufferGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [widthSegments]
   * @param {number} [heightSegments]
   * @param {number} [phiStart] Radians about +Y, from -X.
   * @param {number} [phiLength]
   * @param {number} [thetaStart] Radians down from +Y.
   * @param {number} [thetaLength]
   */
  constructor(
    radius = 1,
    widthSegments = 32,
    heightSegments = 16,
    phiStart = 0,
    phiLength = Math.PI * 2,
    thetaStart = 0,
    thetaLength = Math.PI,
  ) {
    super();
    this.type = 'SphereGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = {
      radius,
      widthSegments,
      heightSegments,
      phiStart,
      phiLength,
      thetaStart,
      thetaLength,
    };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3();
    const columns = segmentCount(widthSegments, 3),
      rows = segmentCount(heightSegments, 2);
    const reachesBottom = thetaStart + thetaLength >= Math.PI;
    surface.grid(columns, rows, (u, v, _, row) => {
      const longitude = phiStart + u * phiLength,
        latitude = thetaStart + v * thetaLength;
      const y = radius * Math.cos(latitude);
      // Exactly 0 at a pole, which the sine is not.
      const ring = Math.sqrt((radius - y) * (radius + y));
      point.set(-Math.cos(longitude) * ring, y, Math.sin(longitude) * ring);
      // A pole's vertex sits midway between the two others of its triangle.
      const shift = row === 0 && thetaStart === 0 ? 0.5 : row === rows && reachesBottom ? -0.5 : 0;
      surface.vertex(point, normal.copy(point).normalize(), u + shift / columns, 1 - v);
    });
    surface.fill((row) => [
      ...(row > 0 || thetaStart > 0 ? [1, 0, 3] : []),
      ...(row < rows - 1 || !reachesBottom ? [0, 2, 3] : []),
    ]);
    surface.finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<SphereGeometry['parameters']>} data
   * @returns {SphereGeometry}
   */
  static fromJSON(data) {
    return new SphereGeometry(
      data.radius,
      data.widthSegments,
      data.heightSegments,
      data.phiStart,
      data.phiLength,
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
