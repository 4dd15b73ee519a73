import { Object3D } from '../core/Object3D.js';
import { Color } from '../math/Color.js';
import { Vector3 } from '../math/Vector3.js';
import { Light } from './Light.js';

/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { SceneLights } from './gather/SceneLights.js' */

const up = /* @__PURE__ */ new Vector3();

/**
 * Fades from a sky color, on surfaces that face the light's position, to a ground color.
 *
 * @example
 * import { HemisphereLight, Scene } from 'trefoil3d';
 *
 * new Scene().add(new HemisphereLight('skyblue', 'saddlebrown', 2));
 */
export class HemisphereLight extends Light {
  /**
   * @param {ColorRepresentation} [skyColor]
   * @param {ColorRepresentation} [groundColor]
   * @param {number} [intensity]
   */
  constructor(skyColor, groundColor, intensity) {
    super(skyColor, intensity);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isHemisphereLight = true;
    this.type = 'HemisphereLight';
    /** The color that arrives from below. */
    this.groundColor = new Color(groundColor);
    this.position.copy(Object3D.DEFAULT_UP);
    this.updateMatrix();
  }

  /**
   * @param {HemisphereLight} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    super.copy(source, recursive);
    this.groundColor.copy(source.groundColor);
    return this;
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    Object.assign(data, { groundColor: this.groundColor.getHex() });
  }

  /**
   * @internal Adds itself to a render's lights.
   * @param {SceneLights} lights
   */
  _gather(lights) {
    // The blend is the mean of the two colors plus a term that is linear in the normal.
    const { color, groundColor } = this;
    const half = this.intensity / 2;
    lights.addAmbient(color, half);
    lights.addAmbient(groundColor, half);
    up.setFromMatrixPosition(this.matrixWorld).transformDirection(
      lights.pass.camera.matrixWorldInverse,
    );
    const { gradient } = lights;
    for (let axis = 0; axis < 3; axis++) {
      const weight = up.getComponent(axis) * half;
      gradient[axis * 3] += (color.r - groundColor.r) * weight;
      gradient[axis * 3 + 1] += (color.g - groundColor.g) * weight;
      gradient[axis * 3 + 2] += (color.b - groundColor.b) * weight;
    }
  }
}
