import { BufferGeometry } from '../core/BufferGeometry.js';
import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { DEG2RAD } from '../math/MathUtils.js';
import { Triangle } from '../math/Triangle.js';
import { Vector3 } from '../math/Vector3.js';
import { eachTriangle } from './eachTriangle.js';
import { copyParameters } from './MeshBuilder.js';

/**
 * Corners that agree to four decimals are one.
 *
 * @param {Vector3} corner
 */
const keyOf = ({ x, y, z }) =>
  `${Math.round(x * 1e4)} ${Math.round(y * 1e4)} ${Math.round(z * 1e4)}`;

/** The creases and borders of another geometry, for `LineSegments`. */
export class EdgesGeometry extends BufferGeometry {
  /**
   * @param {BufferGeometry | null} [geometry]
   * @param {number} [thresholdAngle] The minimum angle between faces that makes a crease, in
   *   degrees.
   */
  constructor(geometry = null, thresholdAngle = 1) {
    super();
    this.type = 'EdgesGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { geometry, thresholdAngle };
    if (!geometry) return;

    const flatness = Math.cos(thresholdAngle * DEG2RAD);
    /** @type {Map<string, { ends: number[], normal: Vector3 } | null>} */
    const unpaired = new Map();
    /** @type {number[]} */
    const positions = [];
    eachTriangle(geometry, (corners) => {
      const keys = corners.map(keyOf);
      if (new Set(keys).size < 3) return;
      const normal = Triangle.getNormal(corners[0], corners[1], corners[2], new Vector3());
      for (let from = 0; from < 3; from++) {
        const to = (from + 1) % 3;
        const ends = corners[to].toArray(corners[from].toArray(/** @type {number[]} */ ([])), 3);
        const forwards = `${keys[from]},${keys[to]}`;
        const backwards = `${keys[to]},${keys[from]}`;
        const twin = unpaired.get(backwards);
        if (twin) {
          if (twin.normal.dot(normal) <= flatness) positions.push(...ends);
          unpaired.set(backwards, null);
        } else if (!unpaired.has(forwards)) unpaired.set(forwards, { ends, normal });
      }
    });
    for (const border of unpaired.values()) if (border) positions.push(...border.ends);
    this.setAttribute('position', new Float32BufferAttribute(positions, 3));
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
