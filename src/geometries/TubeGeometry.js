import { BufferGeometry } from '../core/BufferGeometry.js';
import { CurvePath } from '../curves/CurvePath.js';
import { parseCurve } from '../curves/parseCurve.js';
import { QuadraticBezierCurve3 } from '../curves/segments.js';
import { Vector3 } from '../math/Vector3.js';
import { checkVertexCount, copyParameters, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** @import { Curve, CurveJSON } from '../curves/Curve.js' */

const bend = () =>
  new QuadraticBezierCurve3(new Vector3(-1, -1), new Vector3(-1, 1), new Vector3(1, 1));

/** A tube along a curve. */
export class TubeGeometry extends BufferGeometry {
  /**
   * @param {Curve<Vector3>} [path]
   * @param {number} [tubularSegments] Segments along the tube.
   * @param {number} [radius]
   * @param {number} [radialSegments] Segments around the tube.
   * @param {boolean} [closed] Joins the end to the start.
   */
  constructor(path = bend(), tubularSegments = 64, radius = 1, radialSegments = 8, closed = false) {
    super();
    this.type = 'TubeGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { path, tubularSegments, radius, radialSegments, closed };

    const rings = segmentCount(tubularSegments);
    const sides = segmentCount(radialSegments);
    checkVertexCount(this, (rings + 1) * (sides + 1));
    const { tangents, normals, binormals } = path.computeFrenetFrames(rings, closed);
    /** The path's direction at each ring. */
    this.tangents = tangents;
    /** The first axis across the path at each ring. */
    this.normals = normals;
    /** The second axis across the path at each ring. */
    this.binormals = binormals;

    const surface = new MeshBuilder(this);
    const position = new Vector3();
    const outwards = new Vector3();
    let center = new Vector3();
    surface.grid(sides, rings, (around, along, side, row) => {
      const ring = closed ? row % rings : row;
      if (side === 0) center = path.getPointAt(ring / rings, center);
      outwards.copy(binormals[ring]).multiplyScalar(Math.sin(2 * Math.PI * around));
      outwards.addScaledVector(normals[ring], -Math.cos(2 * Math.PI * around)).normalize();
      surface.vertex(
        position.copy(center).addScaledVector(outwards, radius),
        outwards,
        along,
        around,
      );
    });
    surface.fill().finish();
  }

  /**
   * Builds one from stored parameters. The path must be a built-in curve.
   *
   * @param {Partial<Omit<TubeGeometry['parameters'], 'path'>> & { path: CurveJSON }} data
   * @returns {TubeGeometry}
   */
  static fromJSON({ path, tubularSegments, radius, radialSegments, closed }) {
    return new TubeGeometry(
      parseCurve(path, 'TubeGeometry /path', { CurvePath }),
      tubularSegments,
      radius,
      radialSegments,
      closed,
    );
  }

  toJSON() {
    const json = super.toJSON();
    if (json.path) json.path = this.parameters.path.toJSON();
    return json;
  }

  /**
   * @param {BufferGeometry} source
   * @returns {this}
   */
  copy(source) {
    return copyParameters(super.copy(source), source);
  }
}
