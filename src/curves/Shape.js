import { generateUUID } from '../math/MathUtils.js';
import { Path } from './Path.js';

/** @import { Vector2, Vector2Like } from '../math/Vector2.js' */
/** @import { CurveJSON } from './Curve.js' */

/**
 * An area of the plane: an outline and its holes.
 *
 * @example
 * import { ExtrudeGeometry, Path, Shape } from 'trefoil3d';
 *
 * const plate = new Shape().moveTo(-2, -2).lineTo(2, -2).lineTo(0, 3);
 * plate.holes.push(new Path().absarc(0, 0, 0.5, 0, 2 * Math.PI));
 * const geometry = new ExtrudeGeometry(plate, { depth: 0.2 });
 */
export class Shape extends Path {
  /** @param {readonly Vector2Like[]} [points] Joined with lines. */
  constructor(points) {
    super(points);
    this.type = 'Shape';
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /**
     * The paths that are cut out of it.
     *
     * @type {Path[]}
     */
    this.holes = [];
  }

  /**
   * Gives the outline of each hole.
   *
   * @param {number} [divisions] As for `getPoints`.
   * @returns {Vector2[][]}
   */
  getPointsHoles(divisions) {
    return this.holes.map((hole) => hole.getPoints(divisions));
  }

  /**
   * Gives its own outline and those of its holes.
   *
   * @param {number} [divisions] As for `getPoints`.
   * @returns {{ shape: Vector2[], holes: Vector2[][] }}
   */
  extractPoints(divisions) {
    return { shape: this.getPoints(divisions), holes: this.getPointsHoles(divisions) };
  }

  /**
   * @param {Path & { holes?: Path[] }} source
   * @returns {this}
   */
  copy(source) {
    this.holes = source.holes?.map((hole) => hole.clone()) ?? [];
    return super.copy(source);
  }

  /** @returns {CurveJSON & { uuid: string }} */
  toJSON() {
    return { ...super.toJSON(), uuid: this.uuid, holes: this.holes.map((hole) => hole.toJSON()) };
  }

  /**
   * @param {CurveJSON & { uuid?: string, holes?: CurveJSON[] }} json
   * @returns {this}
   */
  fromJSON(json) {
    this.uuid = json.uuid ?? this.uuid;
    this.holes = json.holes?.map((hole) => new Path().fromJSON(hole)) ?? [];
    return super.fromJSON(json);
  }
}
