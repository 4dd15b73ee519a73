import { LIGHT_WORDS } from '../materials/lighting/lightTable.js';
import { Node } from '../nodes/core/Node.js';
import { input } from '../nodes/inputs/uniform.js';
import { createError, warnOnce } from '../utils/errors.js';
import { SceneLights } from './gather/SceneLights.js';

/** @import { LightList } from '../materials/lighting/lights.js' */
/** @import { LightingModel } from '../materials/models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { NodeFrame } from '../nodes/core/NodeFrame.js' */
/** @import { Light } from './Light.js' */

/** @param {Light} light */
const isDirect = (light) => 'shadow' in light && Boolean(light.shadow);

/**
 * Chooses the lights of a material, in place of all those in its scene. Put it in the material's
 * {@link NodeMaterial#lightsNode}. A light that is not in the scene shines too, but casts no shadow,
 * and you must update its world matrix yourself.
 *
 * @example
 * import { MeshLambertNodeMaterial, PointLight } from 'trefoil3d';
 * import { lights } from 'trefoil3d/tsl';
 *
 * const lamp = new PointLight('orange', 20);
 * const material = new MeshLambertNodeMaterial({ lightsNode: lights([lamp]) });
 */
export class LightsNode extends Node {
  static get type() {
    return 'LightsNode';
  }

  /** @type {{ lights: Light[] }} Shared with the nodes that `context()` makes. */
  #choice = { lights: [] };

  /** Its table is never uploaded: shaders get the rows as uniforms. */
  #gathered = new SceneLights();

  constructor() {
    super('vec3');
    /**
     * @internal What stands in for the material's own lighting model.
     * @type {LightingModel | null}
     */
    this._model = null;
  }

  /** Whether any light is chosen. */
  get hasLights() {
    return this.getLights().length > 0;
  }

  /**
   * Gives the chosen lights. The array is not a copy.
   *
   * @returns {Light[]}
   */
  getLights() {
    return this.#choice.lights;
  }

  /**
   * Chooses other lights, which shows in the next frame. Throws if one of them is no light.
   *
   * @param {Light[]} lights The array is kept, not copied.
   * @returns {this}
   */
  setLights(lights) {
    if (!Array.isArray(lights) || !lights.every((light) => light?.isLight))
      throw createError('NODE_TYPE', 'lights() and setLights() take an array of lights.');
    this.#choice.lights = lights;
    return this;
  }

  /**
   * Makes a node for `lightsNode` that has the same lights, and shades with the given model in place
   * of the material's own. Throws for any other setting.
   *
   * @param {{ lightingModel: LightingModel }} settings The model to shade with.
   * @returns {Node}
   */
  context({ lightingModel, ...others }) {
    const [unknown] = Object.keys(others);
    if (unknown || !lightingModel)
      throw createError('NODE_TYPE', 'lights().context() takes a lightingModel, and nothing else.');
    const node = new LightsNode();
    node.#choice = this.#choice;
    node._model = lightingModel;
    return node;
  }

  setup() {
    throw createError('NODE_TYPE', "lights() has no value. Put it in a material's lightsNode.");
  }

  serialize() {
    throw createError('NODE_SERIALIZE', 'lights() refers to objects, which JSON cannot store.');
  }

  /** @param {NodeFrame} frame */
  #gather({ pass, renderer }) {
    const gathered = this.#gathered.begin(pass, renderer);
    const ofScene = /** @type {SceneLights | null} */ (pass.lighting);
    for (const light of this.getLights()) {
      if (!isDirect(light)) {
        gathered.gather([light]);
        continue;
      }
      const slot = ofScene?.projectionOf(light) ?? -1;
      const wantsOne =
        (light.castShadow && renderer.shadowMap.enabled) || Reflect.get(light, 'map');
      if (slot < 0 && wantsOne)
        warnOnce(
          'A light in lights() has its shadow and its map only while it lights the scene too.',
        );
      gathered.addDirect(light, slot);
    }
    return gathered;
  }

  /**
   * @internal The chosen lights, as a shader reads them.
   * @param {NodeBuilder} builder
   * @returns {LightList}
   */
  _list(builder) {
    const count = builder.watch('render', () => this.getLights().filter(isDirect).length);
    const words = new Float32Array(count * LIGHT_WORDS);
    /** @param {NodeFrame} frame */
    const readRows = (frame) => {
      const { table, first } = this.#gather(frame);
      words.set(/** @type {Float32Array} */ (table.image.data).subarray(0, words.length));
      words.set(first);
      return words;
    };
    const rows = input('render', 'vec4', readRows, 'chosenLights', words.length / 4);
    const ambient = input(
      'render',
      'vec3',
      (frame) => this.#gather(frame).ambient,
      'chosenAmbient',
    );
    const gradient = input('render', 'mat3', (frame) => this.#gather(frame).gradient, 'chosenSky');
    return {
      count,
      texel: (row, column) => rows.element(row * 4 + column),
      irradiance: (normal) => ambient.add(gradient.mul(normal)),
    };
  }
}

/**
 * Makes a {@link LightsNode}, which lights a material with only some lights.
 *
 * @param {Light[]} [chosen] The lights that are to shine on the material.
 * @returns {LightsNode}
 */
export const lights = (chosen = []) => new LightsNode().setLights(chosen);
