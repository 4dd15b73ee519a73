import { createLightTable, LIGHT_WORDS } from '../../materials/lighting/lightTable.js';
import { Color } from '../../math/Color.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Vector3 } from '../../math/Vector3.js';
import { Vector4 } from '../../math/Vector4.js';

/**
 * @import { Projection } from '../../materials/lighting/projections.js'
 * @import { PassState } from '../../nodes/core/PassState.js'
 * @import { Renderer } from '../../renderers/Renderer.js'
 * @import { Light } from '../Light.js'
 * @import { ShadowMap } from './ShadowMap.js'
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

  /** @type {Projection[]} The shadows and projected pictures, up to `projectionCount`. */
  projections = [];

  projectionCount = 0;

  /** One base-8 digit for each projection, which says what code it needs. */
  projectionKey = 0;

  /** @type {ShadowMap[]} The maps that the lights asked to have drawn. */
  requests = [];

  /** Whether the renderer asks for shadow maps in this render; null until a shadow wants to know. */
  drawsShadows = /** @type {boolean | null} */ (null);

  /** Whether no light has been gathered. */
  isDark = true;

  // `begin` sets these two.
  pass = /** @type {PassState} */ (/** @type {unknown} */ (null));
  renderer = /** @type {Renderer} */ (/** @type {unknown} */ (null));

  /** @type {ShadowMap[]} What each projection is read from. */
  maps = [];

  /** @type {Light[]} All that were gathered. */
  lights = [];

  /**
   * Starts again with no lights.
   *
   * @param {PassState} pass The one that they are to light.
   * @param {Renderer} renderer
   */
  begin(pass, renderer) {
    this.pass = pass;
    this.renderer = renderer;
    this.ambient.setScalar(0);
    this.gradient.fill(0);
    this.count = this.projectionCount = this.projectionKey = 0;
    this.drawsShadows = null;
    this.isDark = true;
    return this;
  }

  /**
   * Has each light add itself, and notes the shadow maps that they return.
   *
   * @param {Array<Light & { _gather?: (lights: SceneLights) => ShadowMap | null | void }>} lights
   */
  gather(lights) {
    for (let i = 0; i < lights.length; i++) {
      const request = lights[i]._gather?.(this);
      if (request) this.requests.push(request);
      this.lights.push(lights[i]);
      this.isDark = false;
    }
  }

  /**
   * @param {ShadowMap} map
   * @param {number} parts Its digit of `projectionKey`.
   */
  addProjection(map, parts) {
    this.projectionKey = this.projectionKey * 8 + parts;
    this.maps.push(map);
    map.holders++;
    return (this.projections[this.projectionCount++] ??= {
      matrices: Array.from({ length: 6 }, () => new Matrix4()),
      settings: new Vector4(),
      filter: new Vector4(),
      depth: null,
      map: null,
    });
  }

  /**
   * @param {Light} light
   * @returns {number} The index of its projection, or -1.
   */
  projectionOf(light) {
    return this.maps.findIndex((map) => map.light === light);
  }

  /** Takes the shadow maps as they were last drawn, by this render or by one that it started. */
  readMaps() {
    for (let slot = 0; slot < this.maps.length; slot++) {
      const { matrices, width, height, depth } = this.maps[slot];
      const projection = this.projections[slot];
      for (let view = 0; view < matrices.length; view++) {
        projection.matrices[view].makeTranslation(this.pass.origin).premultiply(matrices[view]);
      }
      projection.filter.setX(width).setY(height);
      projection.depth = depth;
    }
  }

  /** Lets go of the lights and their textures. */
  release() {
    while (this.requests.pop());
    while (this.lights.pop());
    for (let map; (map = this.maps.pop());) {
      map.holders--;
      const projection = this.projections[this.maps.length];
      projection.depth = projection.map = null;
    }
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

    (decay === undefined ? axis : place.sub(this.pass.origin)).toArray(row, 0);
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
