import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** A tube that winds around a torus; by default a trefoil. */
export class TorusKnotGeometry extends BufferGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [tube] The radius of the tube.
   * @param {number} [tubularSegments] Segments along the tube.
   * @param {number} [radialSegments] Segments around the tube.
   * @param {number} [p] Turns around the Z axis.
   * @param {number} [q] Turns through the hole.
   */
  constructor(radius = 1, tube = 0.4, tubularSegments = 64, radialSegments = 8, p = 2, q = 3) {
    super();
    this.type = 'TorusKnotGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, tube, tubularSegments, radialSegments, p, q };

    const surface = new MeshBuilder(this);
    const [center, ahead, inwards, sideways, point, normal] = Array.from(
      { length: 6 },
      () => new Vector3(),
    );

    /**
     * @param {number} angle
     * @param {Vector3} target
     */
    const trace = (angle, target) => {
      const winding = (q / p) * angle;
      const reach = 1 + Math.cos(winding) / 2;
      return target
        .set(reach * Math.cos(angle), reach * Math.sin(angle), Math.sin(winding) / 2)
        .multiplyScalar(radius);
    };
    surface.grid(
      segmentCount(radialSegments),
      segmentCount(tubularSegments),
      (around, along, column) => {
        if (column === 0) {
          const angle = 2 * Math.PI * p * along;
          trace(angle + 0.01, ahead).sub(trace(angle, center));
          sideways.crossVectors(ahead, center).normalize();
          inwards.crossVectors(ahead, sideways).normalize();
        }
        normal.copy(inwards).multiplyScalar(tube * Math.cos(2 * Math.PI * around));
        normal.addScaledVector(sideways, tube * Math.sin(2 * Math.PI * around));
        surface.vertex(point.addVectors(center, normal), normal.normalize(), along, around);
      },
    );
    surface.fill().finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<TorusKnotGeometry['parameters']>} data
   * @returns {TorusKnotGeometry}
   */
  static fromJSON(data) {
    return new TorusKnotGeometry(
      data.radius,
      data.tube,
      data.tubularSegments,
      data.radialSegments,
      data.p,
      data.q,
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
