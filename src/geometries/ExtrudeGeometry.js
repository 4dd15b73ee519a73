import { BufferGeometry } from '../core/BufferGeometry.js';
import { CurvePath } from '../curves/CurvePath.js';
import { parseCurve } from '../curves/parseCurve.js';
import { Shape } from '../curves/Shape.js';
import { warnOnce } from '../utils/errors.js';
import { extrude } from './extrude.js';
import { findShapes, referToShapes } from './storedShapes.js';
import { copyParameters } from './MeshBuilder.js';

/** @import { Curve, CurveJSON } from '../curves/Curve.js' */
/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */

/**
 * Gives texture coordinates to a triangle of a cap and to a quad of a side. The indices count
 * points in `vertices`.
 *
 * @typedef {{
 *   generateTopUV(geometry: ExtrudeGeometry, vertices: number[], a: number, b: number, c: number): Vector2[],
 *   generateSideWallUV(geometry: ExtrudeGeometry, vertices: number[], a: number, b: number, c: number, d: number): Vector2[],
 * }} UVGenerator
 */

/**
 * How shapes are extruded.
 *
 * @typedef {object} ExtrudeGeometryOptions
 * @property {number} [curveSegments] Segments for each curve of an outline; 12 by default.
 * @property {number} [steps] Segments along the depth; 1 by default.
 * @property {number} [depth] The length along Z; 1 by default.
 * @property {boolean} [bevelEnabled] On by default.
 * @property {number} [bevelThickness] How far a bevel reaches along Z; 0.2 by default.
 * @property {number} [bevelSize] How far it reaches outward; by default 0.1 less than its
 *   thickness.
 * @property {number} [bevelOffset] How far from the outline it starts.
 * @property {number} [bevelSegments] Segments across a bevel; 3 by default.
 * @property {Curve<Vector3>} [extrudePath] Followed in place of the Z axis, without bevels.
 * @property {UVGenerator} [UVGenerator] Makes the texture coordinates; by default they equal the
 *   positions.
 */

const OPTIONS =
  /^(curveSegments|steps|depth|bevel(Enabled|Thickness|Size|Offset|Segments)|extrudePath|UVGenerator)$/;

const square = () =>
  new Shape().moveTo(0.5, 0.5).lineTo(-0.5, 0.5).lineTo(-0.5, -0.5).lineTo(0.5, -0.5);

/** Shapes extruded into solids. Material 0 covers the caps, and material 1 the sides. */
export class ExtrudeGeometry extends BufferGeometry {
  /**
   * @param {Shape | Shape[]} [shapes]
   * @param {ExtrudeGeometryOptions} [options]
   */
  constructor(shapes = square(), options = {}) {
    super();
    this.type = 'ExtrudeGeometry';
    /** The constructor's arguments; changing them rebuilds nothing. */
    this.parameters = { shapes, options };
    // A subclass, such as one for text, passes its own options along.
    for (const [name, value] of new.target === ExtrudeGeometry ? Object.entries(options) : []) {
      if (value === undefined || OPTIONS.test(name)) continue;
      warnOnce(`ExtrudeGeometry has no option "${name}".`);
    }
    extrude(this, [shapes].flat(), options);
  }

  /**
   * Builds one from stored parameters.
   *
   * @param {{ shapes: string[], options?: Omit<ExtrudeGeometryOptions, 'extrudePath'> & { extrudePath?: CurveJSON } }} data
   * @param {Record<string, Shape>} shapes By uuid.
   * @returns {ExtrudeGeometry}
   */
  static fromJSON(data, shapes) {
    const { extrudePath, ...rest } = data.options ?? {};
    /** @type {ExtrudeGeometryOptions} */
    const options = rest;
    // JSON keeps no functions, so a stored generator is an empty object.
    if (!options.UVGenerator?.generateTopUV) delete options.UVGenerator;
    if (extrudePath)
      options.extrudePath = parseCurve(extrudePath, 'ExtrudeGeometry /options/extrudePath', {
        CurvePath,
      });
    return new ExtrudeGeometry(findShapes('ExtrudeGeometry', data.shapes, shapes), options);
  }

  toJSON() {
    const json = referToShapes(super.toJSON());
    const { options } = this.parameters;
    if (json.options && options.extrudePath)
      json.options = { ...options, extrudePath: options.extrudePath.toJSON() };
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
