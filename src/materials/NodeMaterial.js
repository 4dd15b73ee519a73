import { drawsPoints } from '../nodes/accessors/instance.js';
import { mapInput, materialOf, slot } from '../nodes/accessors/materialInputs.js';
import { materialNormal } from '../nodes/accessors/normalMap.js';
import { finalClip, meshClip, meshView, positionLocal } from '../nodes/accessors/position.js';
import { vec3 } from '../nodes/language/constructors.js';
import { adoptValues } from './base/values.js';
import { IrradianceNode } from './lighting/IrradianceNode.js';
import { Material } from './Material.js';
import { clipPixels, clipVertices } from './steps/clipping.js';
import { paintSurface } from './steps/diffuse.js';
import {
  bakedIrradiance,
  lightSurface,
  listMaterialLights,
  occludeSurface,
} from './steps/lighting.js';
import { addFog, finishOutput, premultiply } from './steps/output.js';
import { buildOutputs, runSteps } from './steps/stages.js';
import { activeBuilder, stateOf } from './steps/StepState.js';
import { isStock, stockOf } from './steps/stock.js';
import { baseColor } from './steps/variables.js';
import { deform } from './vertex/deform.js';
import { spreadPoint } from './vertex/quads.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { LightingNode } from './lighting/LightingNode.js' */
/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { AnyNode, NodeMaterialParameters } from './parameters.js' */

/**
 * A material shaded by node graphs. Every built-in material extends it, so all of them have these
 * slots. To change more than a slot can, override one of the `setup…()` methods: they are the steps
 * that write the shader. After replacing one on a material that was already drawn, set `needsUpdate`.
 *
 * @example
 * import { NodeMaterial } from 'trefoil3d';
 * import { uv, vec4 } from 'trefoil3d/tsl';
 *
 * const material = new NodeMaterial({ fragmentNode: vec4(uv(), 0, 1) });
 */
export class NodeMaterial extends Material {
  /**
   * @internal See Material.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false };

  /** @param {NodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /** False on the classes without `Node` in their name, as in three.js. */
    this.isNodeMaterial = true;
    /** Lets the scene's fog tint the material. */
    this.fog = true;
    /** Turn off to show a lit material's plain color. */
    this.lights = false;
    /**
     * Replaces `color` and `map`. A fourth component multiplies the opacity.
     *
     * @type {AnyNode | null}
     */
    this.colorNode = null;
    /**
     * Replaces `opacity` and `alphaMap`.
     *
     * @type {AnyNode | null}
     */
    this.opacityNode = null;
    /**
     * Replaces `alphaTest`.
     *
     * @type {AnyNode | null}
     */
    this.alphaTestNode = null;
    /**
     * Pixels where this is false are dropped, from shadows too.
     *
     * @type {AnyNode | null}
     */
    this.maskNode = null;
    /**
     * Replaces the shading normal: a unit vector in view space.
     *
     * @type {AnyNode | null}
     */
    this.normalNode = null;
    /**
     * Replaces the emitted light.
     *
     * @type {AnyNode | null}
     */
    this.emissiveNode = null;
    /**
     * Replaces the ambient occlusion: 0 blocks all indirect light.
     *
     * @type {AnyNode | null}
     */
    this.aoNode = null;
    /**
     * Replaces `envMap`.
     *
     * @type {AnyNode | null}
     */
    this.envNode = null;
    /**
     * Replaces the scene's lights by those given to {@link lights}, and lights the material even
     * with `lights` off.
     *
     * @type {AnyNode | null}
     */
    this.lightsNode = null;
    /**
     * Replaces the local position, after morphing, skinning and instancing.
     *
     * @type {AnyNode | null}
     */
    this.positionNode = null;
    /**
     * Replaces the clip-space position.
     *
     * @type {AnyNode | null}
     */
    this.vertexNode = null;
    /**
     * Replaces all shading with this color.
     *
     * @type {AnyNode | null}
     */
    this.fragmentNode = null;
    /**
     * Replaces the final color, which it can read as `output`.
     *
     * @type {AnyNode | null}
     */
    this.outputNode = null;
    /**
     * Replaces the pixel's depth, from 0 to 1.
     *
     * @type {AnyNode | null}
     */
    this.depthNode = null;
    this.type = 'NodeMaterial';
    /** @internal The `version` at which all steps were found to be the engine's. */
    this._stockAt = -1;
    // It must not travel to another material through `Object.assign()`.
    Object.defineProperty(this, '_stockAt', { enumerable: false });
    this.setValues(parameters);
  }

  /**
   * Gives the material each property of another that it lacks, with a copy of its value. A subclass
   * calls it in its constructor to take on the parameters of a built-in material.
   *
   * @param {Material} material The material whose properties and values are taken.
   */
  setDefaultValues(material) {
    adoptValues(this, material);
  }

  /**
   * Starts the build of a shader, and calls {@link NodeMaterial#setup}. An override must call
   * `super.build(builder)`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  build(builder) {
    this.setup(builder);
  }

  /**
   * Runs all other steps, once for each shader that is built. An override may set slots first, and
   * must call `super.setup(builder)`. For a shadow, only the steps up to
   * {@link NodeMaterial#setupDiffuseColor} run.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  setup(builder) {
    runSteps(builder);
  }

  /**
   * Places the vertex: calls {@link NodeMaterial#setupPosition}, and gives the result of
   * {@link NodeMaterial#setupModelViewProjection}. A `vertexNode` replaces what it returns.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {Node<'vec4'>} The position in clip space.
   */
  setupVertex(builder) {
    this.setupPosition(builder);
    return finalClip;
  }

  /**
   * Applies morphing, skinning, displacement, instancing and `positionNode` to `positionLocal`. To
   * move the vertex further, assign to that variable: returning another node has no effect.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {Node<'vec3'>} The variable `positionLocal`.
   */
  setupPosition(builder) {
    deform(builder);
    return positionLocal;
  }

  /**
   * Gives the vertex's position in view space, which graphs read as `positionView`.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec3'>}
   */
  setupPositionView(builder) {
    return meshView;
  }

  /**
   * Projects `positionView` to clip space. Graphs read the result as `modelViewProjection`.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec4'>}
   */
  setupModelViewProjection(builder) {
    return meshClip;
  }

  /**
   * Lets the GPU cut triangles at the clipping planes, if it has the feature `clip-distances`, there
   * are at most 8 planes, and `alphaToCoverage` is off. {@link NodeMaterial#setupClipping} does the rest.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  setupHardwareClipping(builder) {
    clipVertices(builder);
  }

  /**
   * Drops the pixels behind those clipping planes that the GPU does not apply by itself.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {Node<'void'> | null} With `alphaToCoverage`, a node that fades the cut edge. It runs
   *   after {@link NodeMaterial#setupDiffuseColor}.
   */
  setupClipping(builder) {
    return clipPixels(builder);
  }

  /**
   * Makes `depthNode`, if there is one, the pixel's depth.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  setupDepth(builder) {
    stateOf(builder).depth = slot(builder, 'depthNode')?.toFloat() ?? null;
  }

  /**
   * Assigns the shading variable `diffuseColor`, and drops the pixels that the mask and the alpha
   * tests cut out. It also runs for shadows, so a `Discard()` here cuts the shadow too.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupDiffuseColor(builder = activeBuilder()) {
    paintSurface(builder);
  }

  /**
   * Assigns the shading variable `ambientOcclusion` from `aoNode` or `aoMap`. To dim indirect light
   * by a node of your own, put it in `builder.context.ambientOcclusion`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  setupAmbientOcclusion(builder) {
    occludeSurface(builder);
  }

  /**
   * Assigns the shading variables that a kind of material adds, such as `roughness`. Here there are none.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder) {}

  /**
   * Gives the shading normal, which graphs read as `normalView`. Inside this step, `normalView` is
   * the geometry's normal.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec3'>} A unit vector in view space.
   */
  setupNormal(builder = activeBuilder()) {
    return slot(builder, 'normalNode')?.toVec3() ?? materialNormal;
  }

  /**
   * Lights the surface with the model from {@link NodeMaterial#setupLightingModel}, and adds the
   * shading variable `emissive`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {Node<'vec3'>} The linear light that leaves the surface.
   */
  setupLighting(builder) {
    return lightSurface(builder);
  }

  /**
   * Lists the material's own sources of indirect light: its environment, its light map, and last
   * its ambient occlusion.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {LightingNode[]}
   */
  setupMaterialLightings(builder) {
    return listMaterialLights(builder);
  }

  /**
   * Gives the light from the surroundings, or `null` for none. Only a {@link LightingNode} adds light,
   * so wrap what this base class returns, its `envNode` or `envMap`, in an {@link EnvironmentNode}.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node | null}
   */
  setupEnvironment(builder = activeBuilder()) {
    return slot(builder, 'envNode') ?? (materialOf(builder).envMap ? mapInput('envMap') : null);
  }

  /**
   * Gives the baked light from `lightMap`, or `null` for none.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {LightingNode | null}
   */
  setupLightMap(builder) {
    const baked = bakedIrradiance(builder);
    return baked && new IrradianceNode(baked);
  }

  /**
   * Gives the color that shows where no lighting model runs: with `lights` off, or in a scene without
   * any light.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec3'>}
   */
  setupOutgoingLight(builder) {
    return this._isLit() ? vec3(0) : baseColor();
  }

  /**
   * Gives the model that lights the surface. This base class has none. It is asked only while
   * `lights` is on.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return null;
  }

  /**
   * Turns the lit color into the material's result: calls {@link NodeMaterial#setupFog} if `fog` is on,
   * and then {@link NodeMaterial#setupPremultipliedAlpha} if `premultipliedAlpha` is.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @param {Node<'vec4'>} outputNode The linear color and its alpha.
   * @returns {Node<'vec4'>}
   */
  setupOutput(builder, outputNode) {
    return finishOutput(builder, outputNode);
  }

  /**
   * Adds the scene's fog. Under `WebGLRenderer` it only asks for fog, which is added after tone mapping.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @param {Node<'vec4'>} outputNode The linear color and its alpha.
   * @returns {Node<'vec4'>}
   */
  setupFog(builder, outputNode) {
    return addFog(builder, outputNode);
  }

  /**
   * Multiplies the color by its alpha. Under `WebGLRenderer` it only asks for that, which is done
   * after tone mapping.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @param {Node<'vec4'>} outputNode The linear color and its alpha.
   * @returns {Node<'vec4'>}
   */
  setupPremultipliedAlpha(builder, outputNode) {
    return premultiply(builder, outputNode);
  }

  /**
   * @internal Gives the builder this material's outputs.
   * @param {NodeBuilder} builder
   * @returns {import('../nodes/core/ShaderBuild.js').ShaderOutputs}
   */
  setupShader(builder) {
    return buildOutputs(this, builder);
  }

  /**
   * @internal Whether any step is a program's own. It is asked for each material in each frame, so
   *   a material without any is looked at again only after `needsUpdate`.
   * @param {boolean} [looksAgain]
   * @returns {boolean}
   */
  _hasOwnSteps(looksAgain = false) {
    if (this._stockAt === this.version && !looksAgain) return false;
    const isPlain = isStock(this);
    this._stockAt = isPlain ? this.version : -1;
    return !isPlain;
  }

  /** @internal Whether a lighting model shades the surface. */
  _isLit() {
    return this.lights || Boolean(this.lightsNode);
  }

  /**
   * @internal Whether the output is no color, and so gets no fog, tone mapping or encoding.
   * @param {NodeBuilder} builder
   */
  _writesData(builder) {
    return false;
  }

  /**
   * @internal On `Points`, each vertex is drawn as a quad: this moves it to its corner.
   * @param {NodeBuilder} builder
   * @param {Node<'vec4'>} clip
   * @param {boolean} isFromSlot Whether `vertexNode` gave it.
   * @returns {Node<'vec4'>}
   */
  _spread(builder, clip, isFromSlot) {
    return drawsPoints(builder) ? spreadPoint(clip, 1) : clip;
  }
}
