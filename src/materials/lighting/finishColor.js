import { NoToneMapping } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { convertColorSpace } from '../../nodes/display/colorSpace.js';
import { densityFogFactor, rangeFogFactor } from '../../nodes/display/fog.js';
import { output } from '../../nodes/display/output.js';
import { toneMapping } from '../../nodes/display/toneMapping.js';
import { input } from '../../nodes/inputs/uniform.js';
import { vec4 } from '../../nodes/language/constructors.js';
import { mix } from '../../nodes/language/math.js';
import { exposeVariables } from '../steps/variables.js';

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
 * Whether the material's `fog` is on.
 *
 * @param {NodeBuilder} builder
 */
export const wantsFog = (builder) => (builder.watch('material', readWishes) & FOGGED) > 0;

/** @typedef {(linear: Node<'vec4'>) => Node<'vec4'>} Conversion */

/** @type {Conversion} */
const unchanged = (linear) => linear;

/**
 * Adds the scene's fog. A `fogNode` works on the linear color, and `scene.fog` on the shown one.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} color Linear and not premultiplied.
 * @param {Conversion} [show] Tone-maps and encodes the color.
 * @param {Conversion} [encode] Encodes the fog's color, which so keeps its look on the screen.
 * @returns {Node<'vec4'>}
 */
export function withFog(builder, color, show = unchanged, encode = unchanged) {
  const fog = builder.watch('render', readFog);
  if (!fog) return show(color);
  if (typeof fog !== 'string') {
    exposeVariables();
    output.assign(color);
    return show(vec4(fog).toVar());
  }

  /**
   * @param {'near' | 'far' | 'density'} name
   * @returns {Node<'float'>}
   */
  const setting = (name) => input('render', 'float', (frame) => fogOf(frame)[name], name);
  const tint = input('render', 'vec3', (frame) => fogOf(frame).color, 'fogColor');
  const factor =
    fog === 'range'
      ? rangeFogFactor(setting('near'), setting('far'))
      : densityFogFactor(setting('density'));
  const shown = show(color);
  return vec4(mix(shown.rgb, encode(vec4(tint, 1)).rgb, factor), shown.a);
}

/**
 * Applies the tone mapping and the encoding that the pass asks of each shader. Only WebGLRenderer
 * asks for any.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} color Linear and not premultiplied.
 * @param {boolean} [isFogged] Whether the scene's fog is still to be added.
 * @returns {Node<'vec4'>}
 */
export function finishColor(builder, color, isFogged = false) {
  const isMapped = builder.watch('material', readWishes) & TONE_MAPPED;
  const mapping = isMapped ? builder.watch('render', readToneMapping) : NoToneMapping;
  const space = builder.watch('render', readColorSpace);
  /** @type {Conversion} Encodes even while color management is off, as in three.js. */
  const encode = (linear) => convertColorSpace(linear, ColorManagement.workingColorSpace, space);
  /** @type {Conversion} */
  const show = (linear) => encode(toneMapping(mapping, null, linear));
  return isFogged ? withFog(builder, color, show, encode) : show(color);
}
