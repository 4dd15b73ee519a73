import { LessEqualCompare, LinearFilter } from '../../constants.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { DepthTexture } from '../../textures/DepthTexture.js';
import { RenderTarget } from '../../textures/RenderTarget.js';

/**
 * @import { Vector4 } from '../../math/Vector4.js'
 * @import { Renderer } from '../../renderers/Renderer.js'
 * @import { Light } from '../Light.js'
 * @import { LightShadow } from '../LightShadow.js'
 */

// The widest texture that every WebGPU device has.
const MAX_MAP_WIDTH = 8192;

/** @type {WeakMap<LightShadow, ShadowMap>} */
const known = /* @__PURE__ */ new WeakMap();

/**
 * What has been drawn of one light's shadow. A light returns it to ask for the passes that draw it
 * again. Six views lie in the map as three by two.
 */
export class ShadowMap {
  /** @type {DepthTexture | null} */
  depth = null;
  /** Of one view, in texels. */
  width = 1;
  height = 1;
  isBeingDrawn = false;
  /** Rises each time that it has been drawn. */
  version = 0;
  /** How many renders are lit by it now. */
  holders = 0;
  /** @type {RenderTarget | null} */
  target = null;
  /** @type {ShadowMap | null} For a nested render that must leave this map as it is. */
  #spare = null;
  /** @type {WeakMap<Renderer, number>} For each renderer, the life of its device that holds the map. */
  #drawn = new WeakMap();

  /**
   * @param {Light} light
   * @param {LightShadow} shadow
   * @param {boolean} [isSpare] Whether its target is kept from `shadow.map`.
   */
  constructor(light, shadow, isSpare = false) {
    this.isSpare = isSpare;
    this.light = light;
    this.shadow = shadow;
    this.viewCount = shadow.getViewportCount();
    /** From world space to each view, as it was last aimed. */
    this.matrices = Array.from({ length: this.viewCount }, () => new Matrix4());
  }

  /**
   * @param {Light & { shadow: LightShadow }} light
   * @param {Renderer} renderer
   */
  static of(light, renderer) {
    const { shadow } = light;
    let map = known.get(shadow);
    if (!map) known.set(shadow, (map = new ShadowMap(light, shadow)));
    map.light = light;
    const { camera } = shadow;
    if (camera.coordinateSystem !== renderer.coordinateSystem || !map.#drawn.has(renderer)) {
      camera.coordinateSystem = renderer.coordinateSystem;
      camera.updateProjectionMatrix();
    }
    return map;
  }

  /** Makes the target, or makes it anew in another size. */
  fit() {
    const { shadow, viewCount } = this;
    const across = Math.min(viewCount, 3);
    const down = viewCount / across;
    const width = (this.width = texels(shadow.mapSize.x, across)) * across;
    const height = (this.height = texels(shadow.mapSize.y, down)) * down;
    const old = this.isSpare ? this.target : shadow.map;
    if (old?.width === width && old.height === height && old.depthTexture === this.depth) return;
    old?.dispose();
    const depthTexture = (this.depth = new DepthTexture(width, height));
    depthTexture.compareFunction = LessEqualCompare;
    depthTexture.minFilter = depthTexture.magFilter = LinearFilter;
    this.target = new RenderTarget(width, height, { depthTexture, count: 0 });
    if (!this.isSpare) shadow.map = this.target;
    // Users may also dispose the target itself, which loses what was drawn.
    this.target.addEventListener('dispose', () => {
      this.depth = null;
      this.#spare?.target?.dispose();
    });
    this.#drawn = new WeakMap();
  }

  /**
   * This map or, while an outer render is lit by it, another of the same light.
   *
   * @returns {ShadowMap}
   */
  free() {
    return this.holders
      ? (this.#spare ??= new ShadowMap(this.light, this.shadow, true)).free()
      : this;
  }

  /**
   * Points the shadow's camera along one view.
   *
   * @param {number} view
   * @param {Vector4} [viewport] Takes the view's place in the map.
   */
  aim(view, viewport) {
    const { shadow, width, height } = this;
    shadow.updateMatrices(this.light, view);
    this.matrices[view].copy(shadow.matrix);
    viewport?.set((view % 3) * width, Math.floor(view / 3) * height, width, height);
  }

  /** @param {Renderer} renderer */
  isDrawnBy(renderer) {
    return this.#drawn.get(renderer) === renderer._generation;
  }

  /** @param {Renderer} renderer */
  markDrawn(renderer) {
    this.shadow.needsUpdate = false;
    this.version++;
    this.#drawn.set(renderer, renderer._generation);
  }
}

/** @type {(wanted: number, tiles: number) => number} */
const texels = (wanted, tiles) => Math.floor(Math.max(1, Math.min(wanted, MAX_MAP_WIDTH / tiles)));
