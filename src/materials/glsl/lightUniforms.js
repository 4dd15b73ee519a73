// The lights of a pass as the chunks read them: in view space, and those with a shadow first.
import { Color } from '../../math/Color.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Vector2 } from '../../math/Vector2.js';
import { Vector3 } from '../../math/Vector3.js';
import { getCubeDepth } from '../../renderers/environment/cubeDepth.js';

/**
 * @import { HemisphereLight } from '../../lights/HemisphereLight.js'
 * @import { Light } from '../../lights/Light.js'
 * @import { SpotLight } from '../../lights/SpotLight.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { PassState } from '../../nodes/core/PassState.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Projection } from '../lighting/projections.js'
 * @typedef {Pick<SpotLight, Exclude<keyof SpotLight, `is${string}`>> & Pick<HemisphereLight, 'groundColor'>} AnyLight
 * @typedef {PassLights['counts']} LightCounts
 */

const aim = /* @__PURE__ */ new Vector3();

/** It has the members of every kind's struct. */
class LightValues {
  position = new Vector3();
  direction = new Vector3();
  color = new Color();
  skyColor = this.color;
  groundColor = new Color();
  distance = 0;
  decay = 0;
  coneCos = 0;
  penumbraCos = 0;
  shadowIntensity = 1;
  shadowBias = 0;
  shadowNormalBias = 0;
  shadowRadius = 1;
  blurSamples = 8;
  shadowMapSize = new Vector2();
  shadowCameraNear = 0;
  shadowCameraFar = 0;
  matrix = new Matrix4();

  /**
   * @param {AnyLight} light
   * @param {Matrix4} view
   */
  read(light, view) {
    const { intensity, target, angle = 0, penumbra = 0 } = light;
    this.position.setFromMatrixPosition(light.matrixWorld);
    this.direction.copy(this.position);
    if (target) this.direction.sub(aim.setFromMatrixPosition(target.matrixWorld));
    this.direction.transformDirection(view);
    this.position.applyMatrix4(view);
    this.color.copy(light.color).multiplyScalar(intensity);
    if (light.groundColor) this.groundColor.copy(light.groundColor).multiplyScalar(intensity);
    this.distance = light.distance ?? 0;
    this.decay = light.decay ?? 0;
    this.coneCos = Math.cos(angle);
    this.penumbraCos = Math.cos(angle * (1 - penumbra));
  }

  /**
   * @param {AnyLight} light
   * @param {Projection} projection
   * @param {Vector3} origin That of the pass, which the projection's matrices start from.
   */
  readProjection({ shadow, target, matrixWorld }, { matrices, filter }, origin) {
    this.shadowIntensity = shadow.intensity;
    this.shadowBias = shadow.bias;
    this.shadowNormalBias = shadow.normalBias;
    this.shadowRadius = shadow.radius;
    this.blurSamples = shadow.blurSamples;
    this.shadowMapSize.set(filter.x, filter.y);
    this.shadowCameraNear = shadow.camera.near;
    this.shadowCameraFar = shadow.camera.far;
    if (target) this.matrix.makeTranslation(aim.copy(origin).negate()).premultiply(matrices[0]);
    else this.matrix.makeTranslation(aim.setFromMatrixPosition(matrixWorld).negate());
  }
}

/** A texture is listed by its projection, which lets go of it when the render ends. */
const createUniforms = () => ({
  ambientLightColor: new Color(),
  hemisphereLights: /** @type {LightValues[]} */ ([]),
  directionalLights: /** @type {LightValues[]} */ ([]),
  directionalLightShadows: /** @type {LightValues[]} */ ([]),
  directionalShadowMatrix: /** @type {Matrix4[]} */ ([]),
  directionalShadowMap: /** @type {Projection[]} */ ([]),
  pointLights: /** @type {LightValues[]} */ ([]),
  pointLightShadows: /** @type {LightValues[]} */ ([]),
  pointShadowMatrix: /** @type {Matrix4[]} */ ([]),
  pointShadowMap: /** @type {Projection[]} */ ([]),
  spotLights: /** @type {LightValues[]} */ ([]),
  spotLightShadows: /** @type {LightValues[]} */ ([]),
  spotLightMatrix: /** @type {Matrix4[]} */ ([]),
  spotShadowMap: /** @type {Projection[]} */ ([]),
  spotLightMap: /** @type {Projection[]} */ ([]),
});

/** @typedef {ReturnType<typeof createUniforms>} LightUniforms */

class PassLights {
  /** The `id` of the pass that was read. */
  id = -1;
  uniforms = createUniforms();
  hasShadows = false;
  counts = this.#count(0);
  /** All counts in one value, which is never empty. */
  key = Object.values(this.counts).join();
  /** @type {LightValues[]} */
  #spare = [];

  /** @param {NodeFrame} frame */
  read({ pass, renderer }) {
    const { lighting, camera, origin } = pass;
    const { uniforms } = this;
    this.id = pass.id;
    for (const list of Object.values(uniforms)) if (Array.isArray(list)) list.length = 0;
    uniforms.ambientLightColor.setScalar(0);
    const lights = /** @type {Array<Light & AnyLight>} */ (lighting?.lights ?? []);
    const slots = lights.map((light) =>
      light.shadow ? (lighting?.projectionOf(light) ?? -1) : -1,
    );
    const ranks = lights.map(({ castShadow, map }, i) =>
      slots[i] < 0 ? 0 : (castShadow && renderer.shadowMap.enabled ? 2 : 0) + (map ? 1 : 0),
    );
    for (let rank = 3; rank >= 0; rank--) {
      lights.forEach((light, i) => {
        if (ranks[i] !== rank) return;
        const values = (this.#spare[i] ??= new LightValues());
        const projection = lighting?.projections[slots[i]];
        values.read(light, camera.matrixWorldInverse);
        if (projection) values.readProjection(light, projection, origin);
        this.#add(light, values, rank > 1 ? projection : undefined);
        if (!projection || rank === 0 || !('isSpotLight' in light)) return;
        uniforms.spotLightMatrix.push(values.matrix);
        if (light.map) uniforms.spotLightMap.push(projection);
      });
    }
    this.hasShadows = ranks.some((rank) => rank > 1);
    this.counts = this.#count(ranks.filter((rank) => rank === 3).length);
    this.key = Object.values(this.counts).join();
  }

  /**
   * @param {Light} light
   * @param {LightValues} values
   * @param {Projection | undefined} shadow
   */
  #add(light, values, shadow) {
    const { uniforms } = this;
    if ('isAmbientLight' in light) uniforms.ambientLightColor.add(values.color);
    else if ('isHemisphereLight' in light) uniforms.hemisphereLights.push(values);
    else if ('isDirectionalLight' in light) {
      uniforms.directionalLights.push(values);
      if (!shadow) return;
      uniforms.directionalLightShadows.push(values);
      uniforms.directionalShadowMatrix.push(values.matrix);
      uniforms.directionalShadowMap.push(shadow);
    } else if ('isSpotLight' in light) {
      uniforms.spotLights.push(values);
      if (!shadow) return;
      uniforms.spotLightShadows.push(values);
      uniforms.spotShadowMap.push(shadow);
    } else if ('isPointLight' in light) {
      uniforms.pointLights.push(values);
      if (!shadow) return;
      uniforms.pointLightShadows.push(values);
      uniforms.pointShadowMatrix.push(values.matrix);
      uniforms.pointShadowMap.push(shadow);
    }
  }

  /** @param {number} numSpotLightShadowsWithMaps */
  #count(numSpotLightShadowsWithMaps) {
    const { uniforms } = this;
    return {
      numDirLights: uniforms.directionalLights.length,
      numPointLights: uniforms.pointLights.length,
      numSpotLights: uniforms.spotLights.length,
      numHemiLights: uniforms.hemisphereLights.length,
      numDirLightShadows: uniforms.directionalLightShadows.length,
      numPointLightShadows: uniforms.pointLightShadows.length,
      numSpotLightShadows: uniforms.spotLightShadows.length,
      numSpotLightMaps: uniforms.spotLightMap.length,
      numSpotLightCoords: uniforms.spotLightMatrix.length,
      numSpotLightShadowsWithMaps,
    };
  }
}

/** @type {WeakMap<Texture, Texture | null>} The cube of depths for each point light's atlas. */
const cubes = /* @__PURE__ */ new WeakMap();

/** @type {WeakMap<PassState, PassLights>} */
const known = /* @__PURE__ */ new WeakMap();

/** @param {NodeFrame} frame */
export function lightsOf(frame) {
  let lights = known.get(frame.pass);
  if (!lights) known.set(frame.pass, (lights = new PassLights()));
  if (lights.id !== frame.pass.id) lights.read(frame);
  return lights;
}

/** @param {NodeFrame} frame */
export function updatePointShadows({ pass, renderer }) {
  for (const map of pass.lighting?.maps ?? []) {
    if (map.viewCount > 1 && map.depth) cubes.set(map.depth, getCubeDepth(renderer, map));
  }
}

/**
 * @param {string} name
 * @returns {((frame: NodeFrame) => unknown) | undefined}
 */
export function findLightUniform(name) {
  if (name === 'tf_directionalBlurSamples' || name === 'tf_spotBlurSamples') {
    const shadows = name === 'tf_spotBlurSamples' ? 'spotLightShadows' : 'directionalLightShadows';
    return (frame) => lightsOf(frame).uniforms[shadows].map(({ blurSamples }) => blurSamples);
  }
  if (!Object.hasOwn(createUniforms(), name)) return undefined;
  const key = /** @type {keyof LightUniforms} */ (name);
  if (key === 'spotLightMap') return (frame) => lightsOf(frame).uniforms[key].map(({ map }) => map);
  if (key === 'pointShadowMap') {
    return (frame) => lightsOf(frame).uniforms[key].map(({ depth }) => depth && cubes.get(depth));
  }
  if (key === 'directionalShadowMap' || key === 'spotShadowMap') {
    return (frame) => lightsOf(frame).uniforms[key].map(({ depth }) => depth);
  }
  return (frame) => lightsOf(frame).uniforms[key];
}
