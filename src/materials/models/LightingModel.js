import { normalView } from '../../nodes/accessors/normal.js';
import { ambientIrradiance, forEachLight, listSceneLights } from '../lighting/lights.js';
import { gatherMaterialLights } from '../steps/lighting.js';
import { stateOf } from '../steps/StepState.js';
import { isStock, stockOf } from '../steps/stock.js';
import { addTo, declare } from '../steps/variables.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { Environment } from '../lighting/environment.js' */
/** @import { LightingNode } from '../lighting/LightingNode.js' */
/** @import { Stock } from '../steps/stock.js' */

/**
 * The variables in which a lighting model sums what a surface sends to the viewer. Each starts at
 * zero, and all four are added up at the end.
 *
 * @typedef {object} ReflectedLight
 * @property {Node<'vec3'>} directDiffuse What the surface scatters of directional, point and spot lights.
 * @property {Node<'vec3'>} directSpecular The highlights of those lights.
 * @property {Node<'vec3'>} indirectDiffuse What the surface scatters of the light from all sides.
 * @property {Node<'vec3'>} indirectSpecular What the surface mirrors of its environment.
 */

/**
 * One light as it reaches a pixel, for {@link LightingModel#direct}.
 *
 * @typedef {object} LightingModelDirectInput
 * @property {Node<'vec3'>} lightDirection The unit vector from the surface to the light, in view space.
 * @property {Node<'vec3'>} lightColor The light's color times its intensity, after distance, cone and shadow.
 * @property {ReflectedLight} reflectedLight The sums to add to.
 */

/**
 * What `builder.context` holds while a lighting model runs. Outside of one, these members are missing.
 *
 * @typedef {object} LightingContext
 * @property {ReflectedLight} reflectedLight The sums that the model adds to.
 * @property {Node<'vec3'>} irradiance The light from ambient and hemisphere lights and the light map.
 * @property {Node<'vec3'>} iblIrradiance The light that the environment sheds on the surface.
 * @property {Node<'vec3'>} radiance The environment as the surface mirrors it, blurred by its roughness.
 * @property {Node<'float'>} ambientOcclusion The share of indirect light that arrives, from 0 to 1.
 * @property {Node<'vec3'>} outgoingLight The total of `reflectedLight`, which {@link LightingModel#finish} may change.
 * @property {LightingModel} lightingModel The model that is running.
 * @property {LightingNode[]} materialLightings What {@link NodeMaterial#setupMaterialLightings} returned.
 * @property {Node<'vec3'>} [environment] What a basic, Lambert or Phong material's `envMap` shows in this pixel.
 * @property {Node<'vec3'>} [irradianceLightMap] The factor that a basic material's light map puts on its color.
 */

/**
 * Decides how a surface answers light. Extend it, and return an instance from a material's
 * {@link NodeMaterial#setupLightingModel}. Its methods run when a shader is built, and write
 * statements as the body of an `Fn` does. This base class reflects nothing.
 *
 * @example
 * import { LightingModel, MeshLambertNodeMaterial } from 'trefoil3d';
 * import { diffuseColor } from 'trefoil3d/tsl';
 *
 * const model = new LightingModel();
 * model.direct = ({ lightColor, reflectedLight }) => {
 *   reflectedLight.directDiffuse.addAssign(lightColor.mul(diffuseColor.rgb));
 * };
 * const material = new MeshLambertNodeMaterial();
 * material.setupLightingModel = () => model;
 */
export class LightingModel {
  /**
   * @internal The engine's methods of this class.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * Lights the surface: calls {@link LightingModel#direct} for the lights, fills the variables in
   * `builder.context`, and calls {@link LightingModel#indirect}. An override prepares what those
   * share, and then calls `super.start(builder)`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  start(builder) {
    const { reflectedLight, irradiance } = builder.context;
    const { chosenLights } = stateOf(builder);
    if (this.direct !== LightingModel._stock.direct) {
      declare(reflectedLight.directDiffuse);
      if (this._hasHighlights()) declare(reflectedLight.directSpecular);
      // A program's own method may keep what it is given, so it cannot run inside a loop.
      const list = chosenLights ?? (isStock(this) ? null : listSceneLights(builder));
      forEachLight(builder, list, ({ direction, color }) => {
        this.direct({ lightDirection: direction, lightColor: color, reflectedLight }, builder);
      });
    }
    addTo(irradiance, (chosenLights?.irradiance ?? ambientIrradiance)(normalView));
    gatherMaterialLights(builder);
    this.indirect(builder);
  }

  /**
   * Adds what the surface reflects of one directional, point or spot light to `reflectedLight`.
   * It is called for each of them, so the shader grows with their number, and is built again when that changes.
   *
   * @param {LightingModelDirectInput} input The light, and the sums to add to.
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  direct(input, builder) {}

  /**
   * The counterpart of {@link LightingModel#direct} for rectangular lights. The engine has no such
   * light, so a model may define this method, but it is never called.
   *
   * @param {{ lightColor: Node<'vec3'>, reflectedLight: ReflectedLight }} input The light, and the sums to add to.
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  directRectArea(input, builder) {}

  /**
   * Adds what the surface reflects of the light from all sides to `builder.context.reflectedLight`.
   * That light is in the context's `irradiance`, `iblIrradiance` and `radiance`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  indirect(builder) {}

  /**
   * Dims the indirect light by `builder.context.ambientOcclusion`. It runs only if a model's
   * {@link LightingModel#indirect} calls it, as that of {@link PhysicalLightingModel} does.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  ambientOcclusion(builder) {}

  /**
   * Runs last, and may change `builder.context.outgoingLight`. The emitted light is added afterward.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  finish(builder) {}

  /** @internal Whether `direct()` adds to `directSpecular` even where nobody reads that sum. */
  _hasHighlights() {
    return false;
  }

  /**
   * @internal Gives the environment as this model mirrors it, or null for a plain rough mirror.
   * @param {Environment} environment
   * @returns {Node<'vec3'> | null}
   */
  _mirror(environment) {
    return null;
  }

  /**
   * @internal Gives the diffuse light, with part of it replaced by what shines through from behind.
   * @param {NodeBuilder} builder
   * @param {Node<'vec3'>} diffuse
   * @returns {Node<'vec3'>}
   */
  _letThrough(builder, diffuse) {
    return diffuse;
  }
}
