import { NoToneMapping } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { convertColorSpace } from '../../nodes/display/colorSpace.js';
import { densityFogFactor, rangeFogFactor } from '../../nodes/display/fog.js';
import { output } from '../../nodes/display/output.js';
import { toneMapping } from '../../nodes/display/toneMapping.js';
import { input } from '../../nodes/inputs/uniform.js';
import { vec4 } from '../../nodes/language/constructors.js';
import { mix } from '../../nodes/language/math.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Fog } from '../../scenes/Fog.js' */
/** @import { FogExp2 } from '../../scenes/FogExp2.js' */
/** @import { Scene } from '../../scenes/Scene.js' */

const FOGGED = 1;
const TONE_MAPPED = 2;

/** @param {NodeFrame} frame */
const fogOf = (frame) => /** @type {Fog & FogExp2} */ (/** @type {Scene} */ (frame.scene).fog);

/** @param {{ fog?: boolean, toneMapped: boolean }} material */
const readWishes = (material) =>
  (material.fog ? FOGGED : 0) | (material.toneMapped ? TONE_MAPPED : 0);
/** @param {NodeFrame} frame */
const readFog = (frame) =>
  /** @type {Scene} */ (frame.scene)?.fogNode ??
  (fogOf(frame) ? (fogOf(frame).isFogExp2 ? 'density' : 'range') : null);
/** @param {NodeFrame} frame */
const readToneMapping = (frame) => frame.pass.toneMapping;
/** @param {NodeFrame} frame */
const readColorSpace = (frame) => frame.pass.outputColorSpace;

/**
 * Applies what the material's shader owes the frame: fog, tone mapping and encoding. Only
 * WebGLRenderer asks for the last two, and there `scene.fog` keeps its color on the screen.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color Linear and not premultiplied.
 * @returns {Node}
 */
export function finishColor(builder, color) {
  const wishes = builder.watch('material', readWishes);
  const fog = wishes & FOGGED ? builder.watch('render', readFog) : null;
  const mapping = wishes & TONE_MAPPED ? builder.watch('render', readToneMapping) : NoToneMapping;
  const space = builder.watch('render', readColorSpace);
  /** @param {Node} linear Encoded even while color management is off, as in three.js. */
  const encode = (linear) => convertColorSpace(linear, ColorManagement.workingColorSpace, space);

  if (fog && typeof fog !== 'string') {
    output.assign(color);
    color = vec4(fog).toVar();
  }
  const shown = encode(toneMapping(mapping, null, color));
  if (typeof fog !== 'string') return shown;

  /** @param {'near' | 'far' | 'density'} name */
  const setting = (name) => input('render', 'float', (frame) => fogOf(frame)[name], name);
  const tint = input('render', 'vec3', (frame) => fogOf(frame).color, 'fogColor');
  const factor =
    fog === 'range'
      ? rangeFogFactor(setting('near'), setting('far'))
      : densityFogFactor(setting('density'));
  return vec4(mix(shown.rgb, encode(tint).rgb, factor), shown.a);
}
