import { requireStack } from '../../nodes/core/stack.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShaderOutputs } from '../../nodes/core/ShaderBuild.js' */

/** What the steps of one build leave for each other, besides their results. */
export class StepState {
  /** Whether the shader draws a shadow map. */
  isShadow = false;

  /** Whether a program has replaced any of the material's steps. */
  hasOwnSteps = false;

  /** Whether the material has steps or graphs of a program's own. */
  hasOwnCode = false;

  /** Whether a program's code may read or assign the shading variables. See variables.js. */
  isObserved = false;

  /** Whether the lighting model and all steps are the engine's, so that light may be summed freely. */
  hasStockLighting = false;

  /**
   * The lights in the material's `lightsNode`, if it has one.
   *
   * @type {import('../lighting/lights.js').LightList | null}
   */
  chosenLights = null;

  /**
   * The variables that the shader does without, and what each holds so far: null before its first
   * assignment.
   *
   * @type {Map<Node, Node | null>}
   */
  values = new Map();

  /**
   * The two parts of `diffuseColor`, while the shader does without that variable.
   *
   * @type {{ rgb: Node<'vec3'>, alpha: Node<'float'> } | null}
   */
  diffuse = null;

  /**
   * The distances that `setupHardwareClipping()` has left to the GPU.
   *
   * @type {Node<'float'>[]}
   */
  clipDistances = [];

  /**
   * What `setupDepth()` has chosen.
   *
   * @type {Node<'float'> | null}
   */
  depth = null;

  /** Whether `setupFog()` has put its work off until the color is encoded. */
  owesFog = false;

  /** Whether `setupPremultipliedAlpha()` has put its work off until the color is encoded. */
  owesPremultiplying = false;

  /**
   * What `setup()` has made.
   *
   * @type {ShaderOutputs | null}
   */
  outputs = null;
}

/** The builder whose steps are running. As in three.js, a caller may leave it out of some steps. */
export const activeBuilder = () => requireStack("A material's step").builder;

/** @param {NodeBuilder} [builder] */
export function stateOf(builder = activeBuilder()) {
  // In a WeakMap, the state would carry the whole build through the next collections.
  const data = builder.getDataFromNode(StepState, 'vertex');
  return /** @type {StepState} */ (data.state ??= new StepState());
}
