// The steps of the materials that show something other than light.
import { BasicDepthPacking, RGBDepthPacking, RGDepthPacking } from '../../constants.js';
import { cameraFar, cameraNear } from '../../nodes/accessors/camera.js';
import { mapInput, parameter, rareSlot } from '../../nodes/accessors/materialInputs.js';
import { matcapUV, normalView } from '../../nodes/accessors/normal.js';
import { positionView } from '../../nodes/accessors/position.js';
import { attribute } from '../../nodes/inputs/attribute.js';
import { fragCoord } from '../../nodes/inputs/builtins.js';
import { float, vec3, vec4 } from '../../nodes/language/constructors.js';
import { Discard } from '../../nodes/language/flow.js';
import { floor, fract, length, min, mix, pow, saturate, step } from '../../nodes/language/math.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { stateOf } from './StepState.js';
import { baseColor, writeDiffuse } from './variables.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** @param {AnyMaterial} material */
const readMatcap = (material) => Boolean(material.matcap);

/** @param {NodeBuilder} builder */
export function applyMatcap(builder) {
  const shade = builder.watch('material', readMatcap)
    ? mapInput('matcap').sample(matcapUV).rgb
    : mix(0.2, 0.8, matcapUV.y);
  writeDiffuse(baseColor().mul(shade));
}

/**
 * Shows the normal as a color that reaches the canvas unchanged by sRGB encoding.
 *
 * @param {NodeBuilder} builder
 */
export function showNormal(builder) {
  if (stateOf(builder).isShadow) return;
  const shown = normalView.mul(0.5).add(0.5);
  const curved = pow(shown.add(0.055).div(1.055), vec3(2.4));
  writeDiffuse(
    conventionsOf(builder).encodesInMaterial
      ? shown
      : mix(shown.div(12.92), curved, step(vec3(0.04045), shown)),
  );
}

/** @param {AnyMaterial} material */
const readPacking = (material) => material.depthPacking;

/**
 * Digits in base 256, most significant first; the last channel in use holds all that is left.
 *
 * @param {Node<'float'>} depth
 * @param {number} packing
 * @returns {Node<'vec4'>}
 */
export function packDepth(depth, packing) {
  const rests = fract(vec4(1, 256, 256 ** 2, 256 ** 3).mul(min(depth, 1 - 2 ** -24)));
  const digits = floor(rests.mul(256)).div(255);
  if (packing === RGDepthPacking) return vec4(digits.x, rests.y, 0, 1);
  return packing === RGBDepthPacking ? vec4(digits.xy, rests.z, 1) : vec4(digits.xyz, rests.w);
}

/** @param {NodeBuilder} builder */
export function showDepth(builder) {
  const packing = builder.watch('material', readPacking);
  const depth = fragCoord.z;
  if (packing === BasicDepthPacking) {
    writeDiffuse(vec3(depth.oneMinus()), parameter('opacity'));
    return;
  }
  const packed = packDepth(depth, packing);
  writeDiffuse(packed.rgb, packed.a);
}

/** Shows the distance from the camera in red, from 0 at the near plane to 1 at the far one. */
export function showDistance() {
  const distance = length(positionView).sub(cameraNear).div(cameraFar.sub(cameraNear));
  writeDiffuse(vec3(saturate(distance), 0, 0), float(1));
}

/**
 * Drops the pixels in the gaps of a dashed line.
 *
 * @param {NodeBuilder} builder
 */
export function cutGaps(builder) {
  const [scale, offset, dash, gap] = /** @type {const} */ ([
    ['dashScaleNode', 'scale'],
    ['offsetNode', 'dashOffset'],
    ['dashSizeNode', 'dashSize'],
    ['gapSizeNode', 'gapSize'],
  ]).map(([node, number]) => float(rareSlot(builder, node) ?? parameter(number)));
  Discard(
    attribute('lineDistance', 'float').mul(scale).add(offset).mod(dash.add(gap)).greaterThan(dash),
  );
}
