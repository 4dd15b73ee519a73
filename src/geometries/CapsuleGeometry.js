import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** A cylinder along the Y axis with a half sphere on each end. */
export class CapsuleGeometry extends BufferGeometry {
  /**
   * @param {number} [radius]
   * @param {number} [height] The length of the straight part.
   * @param {number} [capSegments]
   * @param {number} [radialSegments]
   * @param {number} [heightSegments]
   */
  constructor(radius = 1, height = 1, capSegments = 4, radialSegments = 8, heightSegments = 1) {
    super();
    this.type = 'CapsuleGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { radius, height, capSegments, radialSegments, heightSegments };

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3();
    const columns = segmentCount(radialSegments, 3);
    const capRows = segmentCount(capSegments),
      wallRows = segmentCount(heightSegments);
    const rows = 2 * capRows + wallRows;
    const wall = Math.max(height, 0);
    const outline = Math.PI * radius + wall;
    surface.grid(columns, rows, (u, _, __, row) => {
      // Going up, a row either climbs the wall or turns about the center of a cap.
      const wallRow = Math.min(Math.max(row - capRows, 0), wallRows);
      const climbed = (wall * wallRow) / wallRows;
      const turned = ((row - wallRow) / capRows) * (Math.PI / 2);
      const ring = Math.sin(turned),
        longitude = 2 * Math.PI * u;
      normal.set(-ring * Math.cos(longitude), -Math.cos(turned), ring * Math.sin(longitude));
      point.set(0, climbed - wall / 2, 0).addScaledVector(normal, radius);
      const shift = row === 0 ? 0.5 : row === rows ? -0.5 : 0;
      surface.vertex(
        point,
        normal,
        u + shift / columns,
        (turned * radius + climbed) / (outline || 1),
      );
    });
    surface.fill(() => [0, 1, 2, 1, 3, 2]).finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<CapsuleGeometry['parameters']>} data
   * @returns {CapsuleGeometry}
   */
  static fromJSON(data) {
    return new CapsuleGeometry(
      data.radius,
      data.height,
      data.capSegments,
      data.radialSegments,
      data.heightSegments,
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
