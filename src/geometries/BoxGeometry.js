import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/**
 * A cuboid around the origin, with one group for each side: +X, -X, +Y, -Y, +Z, -Z.
 *
 * @example
 * import { BoxGeometry, Mesh, MeshNormalMaterial } from 'trefoil3d';
 *
 * const crate = new Mesh(new BoxGeometry(2, 1, 1), new MeshNormalMaterial());
 */
export class BoxGeometry extends BufferGeometry {
  /**
   * @param {number} [width]
   * @param {number} [height]
   * @param {number} [depth]
   * @param {number} [widthSegments]
   * @param {number} [heightSegments]
   * @param {number} [depthSegments]
   */
  constructor(
    width = 1,
    height = 1,
    depth = 1,
    widthSegments = 1,
    heightSegments = 1,
    depthSegments = 1,
  ) {
    super();
    this.type = 'BoxGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { width, height, depth, widthSegments, heightSegments, depthSegments };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const size = new Vector3(width, height, depth);
    const segments = new Vector3(
      segmentCount(widthSegments),
      segmentCount(heightSegments),
      segmentCount(depthSegments),
    );
    for (let side = 0; side < 6; side++) {
      const normal = new Vector3().setComponent(side >> 1, side & 1 ? -1 : 1);
      // A texture stands upright on the walls, and has +X to its right on the lid and the floor.
      const down = normal.y ? new Vector3(0, 0, normal.y) : new Vector3(0, -1, 0);
      const right = normal.clone().cross(down);
      const facing = size.getComponent(side >> 1) < 0 ? new Vector3().sub(normal) : normal;
      surface.grid(Math.abs(right.dot(segments)), Math.abs(down.dot(segments)), (u, v) => {
        point
          .copy(normal)
          .divideScalar(2)
          .addScaledVector(right, u - 0.5)
          .addScaledVector(down, v - 0.5);
        surface.vertex(point.multiply(size), facing, u, 1 - v);
      });
      surface.fill().group(side);
    }
    surface.finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<BoxGeometry['parameters']>} data
   * @returns {BoxGeometry}
   */
  static fromJSON(data) {
    return new BoxGeometry(
      data.width,
      data.height,
      data.depth,
      data.widthSegments,
      data.heightSegments,
      data.depthSegments,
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
