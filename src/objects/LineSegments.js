import { Line } from './Line.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Material } from '../materials/Material.js' */

/**
 * A separate line for each pair of vertices.
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Line<TGeometry, TMaterial, TEventMap>}
 */
export class LineSegments extends Line {
  /**
   * @param {TGeometry} [geometry] The two ends of each line, one pair after another.
   * @param {TMaterial} [material] Their color and dashes. White and solid by default.
   */
  constructor(geometry, material) {
    super(geometry, material);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineSegments = true;

    this.type = 'LineSegments';
  }
}
