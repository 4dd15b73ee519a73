import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** A disc with a hole in the XY plane, facing +Z. */
export class RingGeometry extends BufferGeometry {
  /**
   * @param {number} [innerRadius]
   * @param {number} [outerRadius]
   * @param {number} [thetaSegments] Segments around the ring.
   * @param {number} [phiSegments] Segments from the inner edge to the outer.
   * @param {number} [thetaStart] Radians from +X.
   * @param {number} [thetaLength]
   */
  constructor(
    innerRadius = 0.5,
    outerRadius = 1,
    thetaSegments = 32,
    phiSegments = 1,
    thetaStart = 0,
    thetaLength = Math.PI * 2,
  ) {
    super();
    this.type = 'RingGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = {
      innerRadius,
      outerRadius,
      thetaSegments,
      phiSegments,
      thetaStart,
      thetaLength,
    };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3(0, 0, 1);
    surface.grid(segmentCount(thetaSegments, 3), segmentCount(phiSegments), (u, v) => {
      const angle = thetaStart + u * thetaLength;
      point
        .set(Math.cos(angle), Math.sin(angle), 0)
        .multiplyScalar(innerRadius + v * (outerRadius - innerRadius));
      const scale = outerRadius === 0 ? 0 : 0.5 / outerRadius;
      surface.vertex(point, normal, 0.5 + point.x * scale, 0.5 + point.y * scale);
    });
    surface.fill().finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<RingGeometry['parameters']>} data
   * @returns {RingGeometry}
   */
  static fromJSON(data) {
    return new RingGeometry(
      data.innerRadius,
      data.outerRadius,
      data.thetaSegments,
      data.phiSegments,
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
