import { BufferGeometry } from '../core/BufferGeometry.js';
import { Vector3 } from '../math/Vector3.js';
import { copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/**
 * What a cylinder is built from.
 *
 * @typedef {{ radiusTop: number, radiusBottom: number, height: number, radialSegments: number,
 *   heightSegments: number, openEnded: boolean, thetaStart: number, thetaLength: number }} CylinderGeometryParameters
 */

/**
 * A cylinder along the Y axis, with groups for the side, the top and the bottom.
 *
 * @template {object} [TParameters=CylinderGeometryParameters]
 */
export class CylinderGeometry extends BufferGeometry {
  /**
   * @param {number} [radiusTop]
   * @param {number} [radiusBottom]
   * @param {number} [height]
   * @param {number} [radialSegments]
   * @param {number} [heightSegments]
   * @param {boolean} [openEnded] Leaves out the flat ends.
   * @param {number} [thetaStart] Radians about +Y, from +Z.
   * @param {number} [thetaLength]
   */
  constructor(
    radiusTop = 1,
    radiusBottom = 1,
    height = 1,
    radialSegments = 32,
    heightSegments = 1,
    openEnded = false,
    thetaStart = 0,
    thetaLength = Math.PI * 2,
  ) {
    super();
    this.type = 'CylinderGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = /** @type {TParameters} */ ({
      radiusTop,
      radiusBottom,
      height,
      radialSegments,
      heightSegments,
      openEnded,
      thetaStart,
      thetaLength,
    });

    const surface = new MeshBuilder(this);
    const point = new Vector3();
    const normal = new Vector3();
    const columns = segmentCount(radialSegments),
      rows = segmentCount(heightSegments);
    const widening = radiusBottom - radiusTop;

    /** @param {number} u */
    const outwards = (u) => normal.setFromCylindricalCoords(1, thetaStart + u * thetaLength, 0);

    surface.grid(columns, rows, (u, v) => {
      point
        .copy(outwards(u))
        .multiplyScalar(radiusTop + v * widening)
        .setY((0.5 - v) * height);
      if (height !== 0) normal.y = widening / height;
      else if (widening !== 0) normal.set(0, widening, 0);
      surface.vertex(point, normal.normalize(), u, 1 - v);
    });
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        if (row > 0 || radiusTop > 0) surface.cell(column, row, [0, 2, 1]);
        if (row < rows - 1 || radiusBottom > 0) surface.cell(column, row, [2, 3, 1]);
      }
    }
    surface.group(0);

    for (const [radius, y] of openEnded
      ? []
      : [
          [radiusTop, 1],
          [radiusBottom, -1],
        ]) {
      if (!(radius > 0)) continue;
      const facing = { x: 0, y, z: 0 };
      const hub = surface.vertexCount,
        rim = hub + columns;
      for (let i = 0; i < columns; i++) {
        surface.vertex(point.set(0, (y * height) / 2, 0), facing, 0.5, 0.5);
        surface.indices.push(rim + i + Number(y < 0), rim + i + Number(y > 0), hub + i);
      }
      surface.grid(columns, 0, (u) => {
        const { x, z } = outwards(u);
        surface.vertex(
          point.set(x * radius, point.y, z * radius),
          facing,
          (1 + z) / 2,
          (1 + x * y) / 2,
        );
      });
      surface.group(y > 0 ? 1 : 2);
    }
    surface.finish();
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {Partial<CylinderGeometryParameters>} data
   * @returns {CylinderGeometry<object>}
   */
  static fromJSON(data) {
    return new CylinderGeometry(
      data.radiusTop,
      data.radiusBottom,
      data.height,
      data.radialSegments,
      data.heightSegments,
      data.openEnded,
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
