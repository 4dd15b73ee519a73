import { BufferGeometry } from '../core/BufferGeometry.js';
import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { eachTriangle } from './eachTriangle.js';
import { copyParameters } from './MeshBuilder.js';

/** @import { Vector3 } from '../math/Vector3.js' */

/** Every edge of another geometry's triangles, once, for `LineSegments`. */
export class WireframeGeometry extends BufferGeometry {
  /** @param {BufferGeometry | null} [geometry] */
  constructor(geometry = null) {
    super();
    this.type = 'WireframeGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { geometry };
    if (!geometry) return;

    const seen = new Set();
    /** @type {number[]} */
    const positions = [];
    /** @param {Vector3[]} corners */
    const addEdges = (corners) =>
      corners.forEach((from, k) => {
        const ends = [from.toArray(), corners[(k + 1) % 3].toArray()];
        const key = ends.map(String).sort().join();
        if (!seen.has(key)) positions.push(...ends.flat());
        seen.add(key);
      });
    const ranges = geometry.index && geometry.groups.length > 0 ? geometry.groups : [undefined];
    for (const range of ranges) eachTriangle(geometry, addEdges, range);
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
