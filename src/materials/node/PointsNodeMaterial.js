import { PointsMaterial } from '../PointsMaterial.js';

/** @import { AnyNode, PointsNodeMaterialParameters } from '../parameters.js' */

/**
 * {@link PointsMaterial} under its node material name. On `Points` it draws single pixels until
 * `size` or `sizeNode` is changed.
 */
export class PointsNodeMaterial extends PointsMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isPointsNodeMaterial = true;

  /**
   * Multiplies each point's width and height.
   *
   * @type {AnyNode | null}
   */
  scaleNode = null;

  /**
   * Turns each point, in radians.
   *
   * @type {AnyNode | null}
   */
  rotationNode = null;

  /** @param {PointsNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'PointsNodeMaterial';
    this.isNodeMaterial = true;
    this.transparent = true;
    this.setValues(parameters);
  }
}
