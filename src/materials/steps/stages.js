// The order of a material's steps. Each is a method of the material, so this file imports no
// lighting model.
import { geometryOf } from '../../nodes/accessors/attributes.js';
import { cameraProjectionMatrixInverse } from '../../nodes/accessors/camera.js';
import { drawsPoints } from '../../nodes/accessors/instance.js';
import { absentSlot, materialOf, slot } from '../../nodes/accessors/materialInputs.js';
import { finalView, positionGeometry } from '../../nodes/accessors/position.js';
import { resultOf } from '../../nodes/accessors/steps.js';
import { output } from '../../nodes/display/output.js';
import { requireStack } from '../../nodes/core/stack.js';
import { instanceIndex, vertexIndex } from '../../nodes/inputs/builtins.js';
import { float, vec3, vec4 } from '../../nodes/language/constructors.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { createError } from '../../utils/errors.js';
import { clipsPixels } from './clipping.js';
import { cutOut } from './cutouts.js';
import { graphsOf, mayObserve } from './observers.js';
import { present } from './output.js';
import { stateOf } from './StepState.js';
import { baseAlpha, writeDiffuse } from './variables.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { ShaderOutputs } from '../../nodes/core/ShaderBuild.js' */
/** @import { NodeMaterial } from '../NodeMaterial.js' */
/** @import { OutputStructNode } from '../OutputStructNode.js' */

/** @param {NodeFrame} frame */
const readShadowPass = (frame) => frame.pass.kind === 'shadow';

/**
 * Whether an output is meant for an integer texture, and so is no color.
 *
 * @param {NodeBuilder} builder
 * @param {Node} node
 */
const holdsIntegers = (builder, node) => /^[iu]vec4$/.test(builder.typeOf(node));

/**
 * Runs steps now, as the body of a stage's main function.
 *
 * @param {NodeBuilder} builder
 * @param {'vertex' | 'fragment'} stage
 * @param {() => Node} write
 * @returns {Node}
 */
function writeStage(builder, stage, write) {
  const body = engineFn(write)();
  builder.inStage(stage, () => builder.typeOf(body));
  return body;
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node<'vec4'>} The position in clip space.
 */
function placeVertex(builder) {
  const material = materialOf(builder);
  const custom = slot(builder, 'vertexNode');
  const replacement = custom && vec4(custom);
  if (replacement) {
    // Fog, clipping and flat shading see the surface where it is drawn.
    const view = cameraProjectionMatrixInverse.mul(replacement);
    builder.override(finalView, view.div(view.w));
  }
  const placed = material.setupVertex(builder);
  const clip = replacement ?? vec4(resultOf(material, 'setupVertex', placed));
  material.setupHardwareClipping(builder);
  return material._spread(builder, clip, Boolean(replacement));
}

/**
 * The steps that decide which pixels are drawn. Shadows share them, and so have the same outline.
 *
 * @param {NodeBuilder} builder
 * @param {boolean} hasColor False where `fragmentNode` stands in for the diffuse color.
 */
function outlineSurface(builder, hasColor) {
  const material = materialOf(builder);
  const softEdge = material.setupClipping(builder);
  material.setupDepth(builder);
  if (hasColor) material.setupDiffuseColor(builder);
  else {
    if (softEdge) writeDiffuse(null, float(1));
    cutOut(builder, float(1));
  }
  if (softEdge) requireStack('Clipping').statements.push(softEdge);
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node} A color, or integers.
 */
function colorPixel(builder) {
  const material = materialOf(builder);
  const replacement = slot(builder, 'fragmentNode');
  outlineSurface(builder, !replacement);
  if (replacement && holdsIntegers(builder, replacement)) return replacement;

  let color;
  if (replacement) color = vec4(replacement);
  else {
    material.setupAmbientOcclusion(builder);
    material.setupVariants(builder);
    const light = resultOf(material, 'setupLighting', material.setupLighting(builder));
    // A program's own lighting may be negative, which three.js takes as none.
    color = stateOf(builder).hasOwnSteps
      ? vec4(vec3(light), baseAlpha()).max(0)
      : vec4(light, baseAlpha());
  }
  color = vec4(resultOf(material, 'setupOutput', material.setupOutput(builder, color)));

  const custom = slot(builder, 'outputNode');
  if (!custom) return present(builder, color);
  output.assign(color);
  return holdsIntegers(builder, custom) ? custom : present(builder, vec4(custom));
}

/**
 * Whether a shadow needs a fragment stage.
 *
 * @param {NodeBuilder} builder
 */
function mayDropPixels(builder) {
  const m = materialOf(builder);
  return Boolean(
    m.alphaTest > 0 ||
    m.alphaHash ||
    m.alphaToCoverage ||
    m.alphaTestNode ||
    m.maskNode ||
    m.colorNode ||
    m.depthNode ||
    stateOf(builder).hasOwnSteps ||
    clipsPixels(builder),
  );
}

/**
 * Runs all steps of the material, and leaves the outputs of both stages in the build's state.
 *
 * @param {NodeBuilder} builder
 */
export function runSteps(builder) {
  const material = materialOf(builder);
  const absent = absentSlot(material);
  if (absent)
    throw createError('MATERIAL_UNSUPPORTED', `${material.type}.${absent} is not offered.`);

  const state = stateOf(builder);
  state.isShadow = builder.watch('render', readShadowPass);
  state.hasOwnSteps = material._hasOwnSteps();
  const graphs = graphsOf(material);
  state.hasOwnCode = state.hasOwnSteps || graphs.length > 0;
  state.isObserved = state.hasOwnSteps || graphs.some(mayObserve);

  if (drawsPoints(builder)) {
    builder.instancedAttributes = true;
    builder.override(vertexIndex, instanceIndex);
  }
  // A material that places its own vertices needs no attribute to start from.
  const placesItself = material.positionNode || material.vertexNode || state.hasOwnSteps;
  if (placesItself && !geometryOf(builder).attributes.position)
    builder.override(positionGeometry, vec3(0));

  const vertex = writeStage(builder, 'vertex', () => placeVertex(builder));

  /** @type {Node | Node[] | null} */
  let fragment = null;
  if (!state.isShadow) {
    fragment = writeStage(builder, 'fragment', () => colorPixel(builder));
    const last = /** @type {Partial<OutputStructNode> | null} */ (
      material.outputNode ?? material.fragmentNode
    );
    if (last?.isOutputStructNode && last.members) fragment = [fragment, ...last.members.slice(1)];
  } else if (mayDropPixels(builder)) {
    fragment = writeStage(builder, 'fragment', () => {
      outlineSurface(builder, true);
      return vec4(baseAlpha());
    });
  }
  state.outputs = { vertex, fragment, depth: state.depth, clipDistances: state.clipDistances };
}

/**
 * @param {NodeMaterial} material
 * @param {NodeBuilder} builder
 * @returns {ShaderOutputs}
 */
export function buildOutputs(material, builder) {
  material.build(builder);
  const { outputs } = stateOf(builder);
  if (outputs) return outputs;
  throw createError(
    'MATERIAL_STEP',
    `${material.type}: an override of build() or setup() must call the same method of super.`,
  );
}
