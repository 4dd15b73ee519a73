// Hands a surface to its lighting model. This file imports no model and no light.
import { materialEmissive } from '../../nodes/accessors/material.js';
import {
  mapInput,
  materialOf,
  parameter,
  sampleMap,
  slot,
} from '../../nodes/accessors/materialInputs.js';
import { ambientOcclusion, emissive } from '../../nodes/accessors/shading.js';
import { resultOf } from '../../nodes/accessors/steps.js';
import { withdraw } from '../../nodes/core/stack.js';
import { float, vec3 } from '../../nodes/language/constructors.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { mix } from '../../nodes/language/math.js';
import { createError, warnOnce } from '../../utils/errors.js';
import { AONode } from '../lighting/AONode.js';
import { stateOf } from './StepState.js';
import { isStock } from './stock.js';
import { baseColor, createSum, exposeVariables, peek, read, write } from './variables.js';

/** @import { LightsNode } from '../../lights/LightsNode.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { LightingNode } from '../lighting/LightingNode.js' */
/** @import { LightingModel } from '../models/LightingModel.js' */

/** @param {NodeFrame} frame */
const readHasLights = (frame) => Boolean(frame.pass.lighting);

/**
 * The light map's irradiance, or null if the material has none.
 *
 * @param {NodeBuilder} builder
 * @returns {Node<'vec3'> | null}
 */
export function bakedIrradiance(builder) {
  return materialOf(builder).lightMap
    ? sampleMap(builder, 'lightMap').rgb.mul(parameter('lightMapIntensity'))
    : null;
}

/** @param {NodeBuilder} builder */
export function occludeSurface(builder) {
  const share =
    slot(builder, 'aoNode')?.toFloat() ??
    (materialOf(builder).aoMap &&
      mix(1, sampleMap(builder, 'aoMap').r, parameter('aoMapIntensity')));
  write(ambientOcclusion, share ?? float(1));
  if (share) builder.context.ambientOcclusion = ambientOcclusion;
}

/**
 * @param {NodeBuilder} builder
 * @returns {LightingNode[]}
 */
export function listMaterialLights(builder) {
  const material = materialOf(builder);
  const lights = [];
  for (const step of /** @type {const} */ (['setupEnvironment', 'setupLightMap'])) {
    const node = material[step](builder);
    if (node && 'isLightingNode' in node) lights.push(/** @type {LightingNode} */ (node));
    else if (node && node !== material.envNode && node !== mapInput('envMap'))
      warnOnce(`${material.type}.${step}() gave no LightingNode, so it adds no light.`);
  }
  // Until lighting starts, this is the occlusion of the material, if it has any.
  const share = /** @type {Node<'float'> | undefined} */ (builder.context.ambientOcclusion);
  return share ? [...lights, new AONode(share)] : lights;
}

/**
 * Adds the material's own sources of light to the variables in `builder.context`.
 *
 * @param {NodeBuilder} builder
 */
export function gatherMaterialLights(builder) {
  for (const light of builder.context.materialLightings) {
    builder.addNode(light);
    light.setup(builder);
  }
}

/**
 * @param {(Node<'vec3'> | null)[]} terms
 * @returns {Node<'vec3'> | null}
 */
const total = (...terms) =>
  terms.reduce((sum, term) => (sum && term ? sum.add(term) : (sum ?? term)));

/**
 * @param {NodeBuilder} builder
 * @param {LightingModel} lightingModel
 * @param {LightingNode[]} materialLightings
 * @returns {Node<'vec3'>} The light that the surface reflects.
 */
function applyModel(builder, lightingModel, materialLightings) {
  const state = stateOf(builder);
  state.hasStockLighting = !state.hasOwnSteps && isStock(lightingModel);
  if (!state.hasStockLighting) exposeVariables();

  const zero = vec3(0);
  const directDiffuse = createSum(zero, 'directDiffuse');
  const directSpecular = createSum(zero, 'directSpecular');
  const indirectDiffuse = createSum(zero, 'indirectDiffuse');
  const indirectSpecular = createSum(zero, 'indirectSpecular');
  const { context } = builder;
  context.reflectedLight = { directDiffuse, directSpecular, indirectDiffuse, indirectSpecular };
  context.irradiance = createSum(zero, 'irradiance');
  context.iblIrradiance = createSum(zero, 'iblIrradiance');
  context.radiance = createSum(zero, 'radiance');
  context.ambientOcclusion = createSum(float(1), 'occlusion');
  context.outgoingLight = createSum(zero, 'outgoingLight');
  context.lightingModel = lightingModel;
  context.materialLightings = materialLightings;

  lightingModel.start(builder);
  const scattered = total(peek(directDiffuse), peek(indirectDiffuse));
  const diffuse = lightingModel._letThrough(builder, scattered ?? zero);
  const all = total(
    diffuse === zero ? null : diffuse,
    peek(directSpecular),
    peek(indirectSpecular),
  );
  write(context.outgoingLight, all ?? zero);
  lightingModel.finish(builder);
  return read(context.outgoingLight);
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node<'vec3'>} The light that the surface reflects and emits.
 */
export function lightSurface(builder) {
  const material = materialOf(builder);
  const state = stateOf(builder);
  const { hasOwnSteps } = state;
  const chosen = /** @type {LightsNode | null} */ (slot(builder, 'lightsNode'));
  if (chosen && !chosen._list)
    throw createError('MATERIAL_SLOT', `${material.type}.lightsNode must be made by lights().`);
  state.chosenLights = chosen && chosen._list(builder);
  const isLit = material._isLit();
  const lights = isLit ? material.setupMaterialLightings(builder) : [];
  const unlit = resultOf(material, 'setupOutgoingLight', material.setupOutgoingLight(builder));
  // The engine's steps give the same with or without lights, so a first light builds no shader.
  const hasLight =
    isLit &&
    (!hasOwnSteps ||
      lights.length > 0 ||
      builder.watch('render', chosen ? () => chosen.hasLights : readHasLights));
  const model = hasLight ? (chosen?._model ?? material.setupLightingModel(builder)) : undefined;
  if (model && !model._letThrough) {
    throw createError(
      'MATERIAL_STEP',
      `${material.type}: a lighting model must be an instance of LightingModel, or null.`,
    );
  }

  const emission =
    slot(builder, 'emissiveNode')?.toVec3() ?? (material.emissive && materialEmissive);
  if (emission) write(emissive, emission);

  const shade = () => {
    let light = unlit;
    if (model) light = applyModel(builder, model, lights);
    else if (hasLight && !hasOwnSteps) light = baseColor();
    return emission ? light.add(read(emissive)) : light;
  };
  // As in three.js, an override may still assign the shading variables before it uses the result.
  return hasOwnSteps ? withdraw(engineFn(shade, 'vec3')()) : shade();
}
