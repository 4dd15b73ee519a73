import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** A disc or a sector of one in the XY plane, facing +Z. */
export class CircleGeometry extends BufferGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [segments]
   * @param {number} [thetaStart] Radians from +X.
   * @param {number} [thetaLength]
   */
  constructor(radius = 1, segments = 32, thetaStart = 0, thetaLength = Math.PI * 2) {
    super();
    this.type = 'CircleGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, segments, thetaStart, thetaLength };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3(0, 0, 1);
    const count = segmentCount(segments, 3);
    surface.vertex(point, normal, 0.5, 0.5);
    surface.grid(count, 0, (u, _, column) => {
      const angle = thetaStart + u * thetaLength;
      const x = Math.cos(angle),
        y = Math.sin(angle);
      surface.vertex(point.set(x * radius, y * radius, 0), normal, (x + 1) / 2, (y + 1) / 2);
      if (column > 0) surface.indices.push(column, column + 1, 0);
    });
    surface.finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<CircleGeometry['parameters']>} data
   * @returns {CircleGeometry}
   */
  static fromJSON(data) {
    return new CircleGeometry(data.radius, data.segments, data.thetaStart, data.thetaLength);
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
