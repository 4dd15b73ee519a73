import { Object3D } from '../core/Object3D.js';
import { Color } from '../math/Color.js';

/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

/** The base class of everything that lights a scene. */
export class Light extends Object3D {
  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [intensity]
   */
  constructor(color, intensity = 1) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLight = true;
    this.type = 'Light';
    /** The color of the light, white at first. */
    this.color = new Color(color);
    /** Multiplies the color: lux for directional lights, candela for point and spot lights. */
    this.intensity = intensity;
  }

  /**
   * @param {Light} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    super.copy(source, recursive);
    this.color.copy(source.color);
    this.intensity = source.intensity;
    return this;
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    Object.assign(data, { color: this.color.getHex(), intensity: this.intensity });
  }
}
