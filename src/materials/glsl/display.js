// WebGPURenderer draws in linear light and encodes the whole picture at its end. GLSL is written
// for a canvas, though: its fog, and whatever a patch adds last, come after the encoding. So there
// a shader encodes as it would under WebGLRenderer, and a wrapper decodes what it leaves.
import { GLSL3, SRGBTransfer } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Settings } from './assemble.js'
 * @import { Expanded } from './includes.js'
 */

/**
 * The color space that the pass's picture is encoded to later, or empty.
 *
 * @param {NodeFrame} frame
 */
export const readLateSpace = ({ pass, renderer }) =>
  pass.renderTarget?._isCanvas && renderer.outputColorSpace !== pass.outputColorSpace
    ? renderer.outputColorSpace
    : '';

/**
 * The name of a fragment stage's first color.
 *
 * @param {Expanded} body
 * @param {string | null} version
 */
export const outputOf = ({ text }, version) =>
  version === GLSL3 ? /\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/.exec(text)?.[1] : 'pc_fragColor';

/** @param {ArrayLike<number>} numbers */
export const spell = (numbers) => Array.from(numbers, (number) => number.toFixed(6)).join(', ');

/**
 * GLSL for a color in other primaries.
 *
 * @param {string} color
 * @param {string} from
 * @param {string} to
 */
function regamut(color, from, to) {
  const { spaces, getPrimaries } = ColorManagement;
  if (!from || !to || `${getPrimaries(from)}` === `${getPrimaries(to)}`) return color;
  const { elements } = spaces[to].fromXYZ.clone().multiply(spaces[from].toXYZ);
  return `mat4(mat3(${spell(elements)})) * ${color}`;
}

/** @param {string} space */
const isCurved = (space) => ColorManagement.getTransfer(space) === SRGBTransfer;

/**
 * The function that converts from the working color space.
 *
 * @param {Settings} settings
 */
export function encoder({ facts: { colorSpace }, isDecoded }) {
  const linear = regamut('color', ColorManagement.workingColorSpace, colorSpace);
  const encoded = isCurved(colorSpace) ? `sRGBTransferOETF(${linear})` : linear;
  const note = isDecoded ? 'tf_isEncoded = true; ' : '';
  return `vec4 linearToOutputTexel(vec4 color) { ${note}return ${encoded}; }`;
}

/**
 * What goes before and after a fragment stage's body, to undo its encoding. A ShaderMaterial that
 * has not encoded its color has written linear light, and a built-in material never has.
 *
 * @param {Expanded} body
 * @param {Settings} settings
 */
export function decoder(body, { facts: { colorSpace, kind }, version, macros }) {
  const color = outputOf(body, version);
  const isPremultiplied =
    'PREMULTIPLIED_ALPHA' in macros && body.included.includes('premultiplied_alpha_fragment');
  const plain = `vec4(${color}.rgb / tf_share, ${color}.a)`;
  const linear = isCurved(colorSpace) ? `sRGBTransferEOTF(${plain})` : plain;
  return {
    before: `bool tf_isEncoded = ${Boolean(kind)};\n#define main tf_shown`,
    after: `
#undef main
void main() {
  tf_shown();
  float tf_share = ${isPremultiplied ? `${color}.a > 0.0 ? ${color}.a : 1.0` : '1.0'};
  if (tf_isEncoded) ${color}.rgb = (${regamut(linear, colorSpace, ColorManagement.workingColorSpace)}).rgb * tf_share;
}`,
  };
}
