import { PointsMaterial } from '../PointsMaterial.js';

/** @import { AnyNode, PointsNodeMaterialParameters } from '../parameters.js' */

/**
 * {@link PointsMaterial} under its node material name. On `Points` it draws single pixels until
 * `size` or `sizeNode` is changed.
 */
export class PointsNodeMaterial extends PointsMaterial {
  /** @param {PointsNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPointsNodeMaterial = true;
    /**
     * Multiplies each point's width and height.
     *
     * @type {AnyNode | null}
     */
    this.scaleNode = null;
    /**
     * Turns each point, in radians.
     *
     * @type {AnyNode | null}
     */
    this.rotationNode = null;
    this.type = 'PointsNodeMaterial';
    this.isNodeMaterial = true;
    this.transparent = true;
    this.setValues(parameters);
  }
}
