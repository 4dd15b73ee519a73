import { Color } from '../math/Color.js';
import { createError } from '../utils/errors.js';
import { fillPaths } from './fillPaths.js';
import { Path } from './Path.js';

/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Shape } from './Shape.js' */

/** Outlines that are filled together, as in a glyph or an SVG path. */
export class ShapePath {
  constructor() {
    /** Names the class. */
    this.type = 'ShapePath';
    /** The color to fill it with. */
    this.color = new Color();
    /**
     * One for each `moveTo`.
     *
     * @type {Path[]}
     */
    this.subPaths = [];
    /**
     * The outline being drawn.
     *
     * @type {Path | null}
     */
    this.currentPath = null;
    /**
     * Your own data. `style.fillRule` may be `'nonzero'`, the default, or `'evenodd'`.
     *
     * @type {Record<string, any>}
     */
    this.userData = {};
  }

  get #pen() {
    if (this.currentPath) return this.currentPath;
    throw createError('SHAPE_PATH_START', 'A ShapePath must start with moveTo().');
  }

  /**
   * Starts another outline.
   *
   * @param {number} x
   * @param {number} y
   */
  moveTo(x, y) {
    this.subPaths.push((this.currentPath = new Path().moveTo(x, y)));
    return this;
  }

  /**
   * Draws a line.
   *
   * @param {number} x
   * @param {number} y
   */
  lineTo(x, y) {
    this.#pen.lineTo(x, y);
    return this;
  }

  /**
   * Draws a Bézier curve with one control point.
   *
   * @param {Parameters<Path['quadraticCurveTo']>} coordinates The control point, then the end.
   */
  quadraticCurveTo(...coordinates) {
    this.#pen.quadraticCurveTo(...coordinates);
    return this;
  }

  /**
   * Draws a Bézier curve with two control points.
   *
   * @param {Parameters<Path['bezierCurveTo']>} coordinates The control points, then the end.
   */
  bezierCurveTo(...coordinates) {
    this.#pen.bezierCurveTo(...coordinates);
    return this;
  }

  /**
   * Draws a smooth curve through points.
   *
   * @param {readonly Vector2[]} points
   */
  splineThru(points) {
    this.#pen.splineThru(points);
    return this;
  }

  /**
   * Sorts the outlines into shapes and holes by the fill rule, largest first.
   *
   * @returns {Shape[]}
   */
  toShapes() {
    return fillPaths(this.subPaths, this.userData.style?.fillRule === 'evenodd');
  }
}
