import { UnsignedByteType, WebGPUCoordinateSystem } from '../constants.js';
import { Frustum } from '../math/Frustum.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';

/** @import { OrthographicCamera } from '../cameras/OrthographicCamera.js' */
/** @import { PerspectiveCamera } from '../cameras/PerspectiveCamera.js' */
/** @import { TextureDataType } from '../constants.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { RenderTarget } from '../textures/RenderTarget.js' */
/** @import { Light } from './Light.js' */

const aim = /* @__PURE__ */ new Vector3();
const clipToMap = /* @__PURE__ */ new Matrix4();

/**
 * How a light's shadow is drawn and filtered.
 *
 * @template {OrthographicCamera | PerspectiveCamera} [TCamera=OrthographicCamera | PerspectiveCamera]
 */
export class LightShadow {
  #frustum = new Frustum();

  /** @param {TCamera} camera */
  constructor(camera) {
    /** How dark the shadow is, from 0 to 1. */
    this.intensity = 1;
    /** Added to a surface's depth before the test; a tiny negative value removes stripes. */
    this.bias = 0;
    /** How far, in world units, a surface is moved along its normal before the test. */
    this.normalBias = 0;
    /** The width of the soft edge, in texels; `BasicShadowMap` has none. */
    this.radius = 1;
    /** How many samples soften the edge under `VSMShadowMap`. */
    this.blurSamples = 8;
    /** The size of the shadow map, in texels. */
    this.mapSize = new Vector2(512, 512);
    /**
     * Kept for scene files; shadow maps hold only depth, so it changes nothing.
     *
     * @type {TextureDataType}
     */
    this.mapType = UnsignedByteType;
    /**
     * The target whose depth texture holds the shadow, once it has been drawn. Under
     * `WebGLRenderer`, its `texture` is a gray picture of it, made only if you read that property:
     * near casters are bright, far ones are dark, and where there is none it is white.
     *
     * @type {RenderTarget | null}
     */
    this.map = null;
    /**
     * Always null: no blur pass is needed.
     *
     * @type {RenderTarget | null}
     */
    this.mapPass = null;
    /** Maps world space to the map's coordinates and depth, each from 0 to 1. */
    this.matrix = new Matrix4();
    /** Whether the map is drawn again on every render. */
    this.autoUpdate = true;
    /** Set it to draw the map once more while `autoUpdate` is false. */
    this.needsUpdate = false;
    /** The light's view; only what it sees casts and receives shadows. */
    this.camera = camera;
  }

  /** Tells how many views the map holds. */
  getViewportCount() {
    return 1;
  }

  /** Gives the volume that the camera saw at the last update, in world space. */
  getFrustum() {
    return this.#frustum;
  }

  /**
   * Moves the camera to the light, aims it, and updates the matrix and the frustum.
   *
   * @param {Light & { target?: Object3D }} light
   * @param {number} [view] Which of a point light's six views.
   */
  updateMatrices(light, view) {
    const { camera, matrix } = this;
    camera.position.setFromMatrixPosition(light.matrixWorld);
    if (light.target) camera.lookAt(aim.setFromMatrixPosition(light.target.matrixWorld));
    camera.updateMatrixWorld();

    matrix.copy(camera.projectionMatrix).multiply(camera.matrixWorldInverse);
    this.#frustum.setFromProjectionMatrix(matrix, camera.coordinateSystem);
    const depthScale = camera.coordinateSystem === WebGPUCoordinateSystem ? 1 : 0.5;
    matrix.premultiply(
      clipToMap.makeScale(0.5, 0.5, depthScale).setPosition(0.5, 0.5, 1 - depthScale),
    );
  }

  /** Frees the map; it is made again when next needed. */
  dispose() {
    this.map?.dispose();
    this.map = null;
  }

  /**
   * Copies another shadow's settings, and clones its camera.
   *
   * @param {LightShadow<TCamera>} source
   * @returns {this}
   */
  copy(source) {
    const { autoUpdate, needsUpdate } = source;
    this.mapSize.copy(source.mapSize);
    this.camera = /** @type {TCamera} */ (source.camera.clone());
    return Object.assign(this, settingsOf(source), { autoUpdate, needsUpdate });
  }

  /**
   * Makes a shadow with the same settings.
   *
   * @returns {this}
   */
  clone() {
    return Reflect.construct(this.constructor, [this.camera]).copy(this);
  }

  /**
   * Describes it as plain data.
   *
   * @returns {Record<string, unknown>}
   */
  toJSON() {
    // The camera's place follows from the light's.
    const { matrix, ...camera } = this.camera.toJSON().object;
    return { ...settingsOf(this), mapSize: this.mapSize.toArray(), camera };
  }
}

/** @param {LightShadow} shadow */
function settingsOf({ intensity, bias, normalBias, radius, blurSamples, mapType }) {
  return { intensity, bias, normalBias, radius, blurSamples, mapType };
}
