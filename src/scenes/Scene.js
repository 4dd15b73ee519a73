import { Object3D } from '../core/Object3D.js';
import { assignKeys, store } from '../core/serialize.js';
import { Euler } from '../math/Euler.js';
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Color } from '../math/Color.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { Fog } from './Fog.js' */
/** @import { FogExp2 } from './FogExp2.js' */

/** The plain values that are copied, and stored under their own names. */
export const SCENE_KEYS = /** @type {const} */ ([
  'backgroundBlurriness',
  'backgroundIntensity',
  'environmentIntensity',
]);

/**
 * The root of what is drawn, with its background, environment and fog.
 *
 * @example
 * import { BoxGeometry, Color, Mesh, Scene } from 'trefoil3d';
 *
 * const scene = new Scene();
 * scene.background = new Color('skyblue');
 * scene.add(new Mesh(new BoxGeometry()));
 */
export class Scene extends Object3D {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isScene = true;
    this.type = 'Scene';
    /**
     * The color or texture behind everything; null leaves the renderer's clear color.
     *
     * @type {Color | Texture | null}
     */
    this.background = null;
    /** Blurs a background that is an environment, from 0 to 1. */
    this.backgroundBlurriness = 0;
    /** Multiplies a background texture. */
    this.backgroundIntensity = 1;
    /** Turns a background that is an environment. */
    this.backgroundRotation = new Euler();
    /**
     * Lights the materials that have no `envMap` of their own.
     *
     * @type {Texture | null}
     */
    this.environment = null;
    /** Multiplies the light of `environment`. */
    this.environmentIntensity = 1;
    /** Turns `environment`. */
    this.environmentRotation = new Euler();
    /**
     * Fades things with distance.
     *
     * @type {Fog | FogExp2 | null}
     */
    this.fog = null;
    /**
     * Replaces `background`; `positionWorldDirection` is the direction of view in it.
     *
     * @type {Node | null | undefined}
     */
    this.backgroundNode = undefined;
    /**
     * Replaces `environment`.
     *
     * @type {Node | null | undefined}
     */
    this.environmentNode = undefined;
    /**
     * Replaces `fog`.
     *
     * @type {Node | null | undefined}
     */
    this.fogNode = undefined;
    /**
     * Replaces every material whose `allowOverride` is true.
     *
     * @type {Material | null}
     */
    this.overrideMaterial = null;
  }

  /**
   * @param {Scene} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    assignKeys(this, source, SCENE_KEYS);
    this.backgroundRotation.copy(source.backgroundRotation);
    this.environmentRotation.copy(source.environmentRotation);
    for (const key of /** @type {const} */ ([
      'background',
      'environment',
      'fog',
      'overrideMaterial',
    ])) {
      Object.assign(this, { [key]: source[key]?.clone() ?? null });
    }
    return super.copy(source, recursive);
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    assignKeys(data, this, SCENE_KEYS);
    data.backgroundRotation = this.backgroundRotation.toArray();
    data.environmentRotation = this.environmentRotation.toArray();
    if (this.overrideMaterial)
      data.overrideMaterial = store(meta, 'materials', this.overrideMaterial);
    if (this.fog) data.fog = this.fog.toJSON();
    for (const key of /** @type {const} */ (['background', 'environment'])) {
      const value = this[key];
      if (value && 'isColor' in value) data[key] = value.getHex();
      // What a target holds exists only on the GPU.
      else if (value && !value.isRenderTargetTexture) data[key] = store(meta, 'textures', value);
    }
  }
}
