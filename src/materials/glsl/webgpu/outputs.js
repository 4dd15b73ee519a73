// Fits a program's outputs to the target of the pass, as WebGL does by itself.
import { SIGNED, texelKind, UNSIGNED } from '../../../nodes/builder/sampling.js';
import { refuse } from './refuse.js';

/**
 * @import { NodeFrame } from '../../../nodes/core/NodeFrame.js'
 * @import { WatchFunction } from '../subjects.js'
 * @import { Program } from '../translate/interface.js'
 */

/** A kind's place here is the digit that stands for it. */
const KINDS = ['', 'f32', 'i32', 'u32'];
const HOLDS = ['', 'colors', 'signed integers', 'unsigned integers'];

/**
 * What the target's textures hold, as a digit in base 4 for each.
 *
 * @param {NodeFrame} frame
 */
function readColors({ pass: { renderTarget } }) {
  if (!renderTarget) return 1;
  let digits = 0;
  for (let i = 0; i < renderTarget.textures.length; i++) {
    const kind = texelKind(renderTarget.textures[i]);
    digits |= (kind === SIGNED ? 2 : kind === UNSIGNED ? 3 : 1) << (2 * i);
  }
  return digits;
}

/** @param {NodeFrame} frame */
const readDepth = ({ pass: { renderTarget: target } }) =>
  Boolean(target && (target.depthBuffer || target.stencilBuffer || target.depthTexture));

/**
 * An output without a texture is dropped, and a texture without an output is left as it is.
 *
 * @param {Program} shaders
 * @param {WatchFunction} watch
 */
export function fitOutputs({ outputs, builtIns, discards }, watch) {
  const colors = watch('render', readColors);
  let outputCount = 0;
  /** A bit for each texture below `outputCount` that gets no output. */
  let outputGaps = -1;
  for (const { name, type, kind, location } of outputs) {
    const held = location < 16 ? (colors >> (2 * location)) & 3 : 0;
    if (held === 0) continue;
    if (KINDS[held] !== kind) {
      throw refuse('fragment', `The ${type} "${name}" cannot go into a texture of ${HOLDS[held]}.`);
    }
    outputCount = Math.max(outputCount, location + 1);
    outputGaps &= ~(1 << location);
  }
  const setsDepth = builtIns.has('gl_FragDepth');
  const dropsDepth = setsDepth && !watch('render', readDepth);
  return { outputCount, outputGaps, dropsDepth, isNeeded: colors !== 0 || discards || setsDepth };
}
