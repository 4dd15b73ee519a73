import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/**
 * A rectangle in the XY plane, facing +Z.
 *
 * @example
 * import { Mesh, MeshStandardMaterial, PlaneGeometry } from 'trefoil3d';
 *
 * const floor = new Mesh(new PlaneGeometry(10, 10), new MeshStandardMaterial());
 * floor.rotation.x = -Math.PI / 2; // Faces up.
 */
export class PlaneGeometry extends BufferGeometry {
  /**
   * @param {number} [width]
   * @param {number} [height]
   * @param {number} [widthSegments]
   * @param {number} [heightSegments]
   */
  constructor(width = 1, height = 1, widthSegments = 1, heightSegments = 1) {
    super();
    this.type = 'PlaneGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { width, height, widthSegments, heightSegments };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3(0, 0, 1);
    surface.grid(segmentCount(widthSegments), segmentCount(heightSegments), (u, v) => {
      surface.vertex(point.set((u - 0.5) * width, (0.5 - v) * height, 0), normal, u, 1 - v);
    });
    surface.fill().finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<PlaneGeometry['parameters']>} data
   * @returns {PlaneGeometry}
   */
  static fromJSON(data) {
    return new PlaneGeometry(data.width, data.height, data.widthSegments, data.heightSegments);
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
