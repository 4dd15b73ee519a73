import { createLightTable, LIGHT_WORDS } from '../../materials/lighting/lightTable.js';
import { Color } from '../../math/Color.js';
import { Vector3 } from '../../math/Vector3.js';

/** @import { Camera } from '../../cameras/Camera.js' */
/** @import { Projection } from '../../materials/lighting/projections.js' */
/** @import { Vector4 } from '../../math/Vector4.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { RenderTarget } from '../../textures/RenderTarget.js' */
/** @import { Light } from '../Light.js' */

/**
 * What a renderer lends to lights while it prepares a render.
 *
 * @typedef {object} LightHost
 * @property {Map<unknown, unknown>} state Lasts from render to render.
 * @property {(camera: Camera, target: RenderTarget, layer: number, viewport: Vector4 | null, clear: boolean) => void} renderShadow
 */

const place = /* @__PURE__ */ new Vector3();
const axis = /* @__PURE__ */ new Vector3();
const row = /* @__PURE__ */ new Float32Array(16);

/** The lights of one render, in the form that shaders read. */
export class SceneLights {
  /** The irradiance that does not depend on the normal. */
  ambient = new Color();

  /** A 3×3 matrix from the view-space normal to what hemisphere lights add to `ambient`. */
  gradient = new Float32Array(9);

  /** The place and color of the first direct light; `table` holds all else. */
  first = new Float32Array(LIGHT_WORDS / 2);

  table = createLightTable(4);

  count = 0;

  /**
   * The shadows and projected pictures, up to `projectionCount`.
   *
   * @type {(Projection | null)[]}
   */
  projections = [];

  projectionCount = 0;

  /** One base-8 digit for each projection, which says what code it needs. */
  projectionKey = 0;

  /** Whether the renderer asks for shadow maps in this render; null until a shadow wants to know. */
  drawsShadows = /** @type {boolean | null} */ (null);

  /**
   * Gives the frame's lights; the first call of a render empties them.
   *
   * @param {NodeFrame} frame
   * @param {LightHost} host
   * @returns {SceneLights}
   */
  static of(frame, { state }) {
    if (frame.pass.lighting) return frame.pass.lighting;
    const lights = /** @type {SceneLights} */ (state.get(SceneLights) ?? new SceneLights());
    state.set(SceneLights, lights);
    lights.ambient.setScalar(0);
    lights.gradient.fill(0);
    lights.projections.fill(null);
    lights.count = lights.projectionCount = lights.projectionKey = 0;
    lights.drawsShadows = null;
    return (frame.pass.lighting = lights);
  }

  /**
   * @param {Color} color
   * @param {number} weight
   */
  addAmbient(color, weight) {
    this.ambient.r += color.r * weight;
    this.ambient.g += color.g * weight;
    this.ambient.b += color.b * weight;
  }

  /**
   * Adds a row to the table, whose layout lightTable.js shows.
   *
   * @param {Light & { target?: { matrixWorld: Light['matrixWorld'] }, distance?: number,
   *   decay?: number, angle?: number, penumbra?: number }} light
   * @param {number} projection Its index in `projections`, or -1.
   */
  addDirect(light, projection) {
    const { color, intensity, target, distance, decay, angle, penumbra = 0 } = light;
    place.setFromMatrixPosition(light.matrixWorld);
    if (target) axis.setFromMatrixPosition(target.matrixWorld).subVectors(place, axis).normalize();
    else axis.set(0, 0, 0);

    (decay === undefined ? axis : place).toArray(row, 0);
    row[3] = decay === undefined ? 0 : 1;
    row[4] = color.r * intensity;
    row[5] = color.g * intensity;
    row[6] = color.b * intensity;
    row[7] = projection;
    if (angle === undefined) row.fill(0, 8, 11);
    else axis.toArray(row, 8);
    row[11] = angle === undefined ? -1 : Math.cos(angle);
    row[12] =
      angle === undefined ? 1 : 1 / Math.max(Math.cos(angle * (1 - penumbra)) - row[11], 1e-6);
    row[13] = distance && distance > 0 ? 1 / distance : 0;
    row[14] = decay ?? 0;

    const index = this.count++;
    const { first } = this;
    const skipped = index === 0 ? first.length : 0;
    for (let i = 0; i < skipped; i++) first[i] = row[i];
    if (index === this.table.image.height) {
      const grown = createLightTable(index * 4);
      grown.image.data?.set(/** @type {Float32Array} */ (this.table.image.data));
      this.dispose();
      this.table = grown;
    }
    const data = /** @type {Float32Array} */ (this.table.image.data);
    const start = index * LIGHT_WORDS;
    for (let i = skipped; i < LIGHT_WORDS; i++) {
      if (data[start + i] === row[i]) continue;
      data.set(row, start);
      this.table.needsUpdate = true;
      break;
    }
  }

  dispose() {
    this.table.dispose();
  }
}
