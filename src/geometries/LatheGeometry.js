import { BufferGeometry } from '../core/BufferGeometry.js';
import { clamp } from '../math/MathUtils.js';
import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** @import { Vector2Like } from '../math/Vector2.js' */

const diamond = () => [-0.5, 0, 0.5].map((y) => new Vector2(0.5 - Math.abs(y), y));

/** A profile turned around the Y axis, such as a vase. */
export class LatheGeometry extends BufferGeometry {
  /**
   * @param {readonly Vector2Like[]} [points] Each x is a distance from the axis.
   * @param {number} [segments]
   * @param {number} [phiStart] In radians.
   * @param {number} [phiLength] In radians, up to a full turn.
   */
  constructor(points = diamond(), segments = 12, phiStart = 0, phiLength = 2 * Math.PI) {
    super();
    this.type = 'LatheGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { points, segments, phiStart, phiLength };

    const last = points.length - 1;
    const sweep = clamp(phiLength, 0, 2 * Math.PI);
    const surface = new MeshBuilder(this);
    const position = new Vector3();
    const normal = new Vector3();
    surface.grid(last, segmentCount(segments), (along, around, index) => {
      const sin = Math.sin(phiStart + around * sweep);
      const cos = Math.cos(phiStart + around * sweep);
      const { x, y } = points[index];
      const before = points[Math.max(index - 1, 0)];
      const after = points[Math.min(index + 1, last)];
      const rise = after.y - before.y;
      normal.set(rise * sin, before.x - after.x, rise * cos).normalize();
      surface.vertex(position.set(x * sin, y, x * cos), normal, around, along || 0);
    });
    surface.fill(() => [0, 2, 1, 3, 1, 2]).finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<LatheGeometry['parameters']>} data
   * @returns {LatheGeometry}
   */
  static fromJSON({ points, segments, phiStart, phiLength }) {
    return new LatheGeometry(points, segments, phiStart, phiLength);
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
