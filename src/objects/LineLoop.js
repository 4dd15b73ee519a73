import { Line } from './Line.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Material } from '../materials/Material.js' */

/**
 * A line that returns to its first vertex.
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Line<TGeometry, TMaterial, TEventMap>}
 */
export class LineLoop extends Line {
  /**
   * @param {TGeometry} [geometry] The vertices of the line, in order.
   * @param {TMaterial} [material] Its color and dashes. White and solid by default.
   */
  constructor(geometry, material) {
    super(geometry, material);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineLoop = true;

    this.type = 'LineLoop';
  }
}
