// WebGPURenderer draws in linear light and encodes the whole picture at its end. GLSL is written
// for a canvas, though: its fog, and whatever a patch adds last, come after the encoding. So there
// a shader encodes as it would under WebGLRenderer, and a wrapper decodes what it leaves.
import { GLSL3, NoToneMapping, SRGBTransfer } from '../../constants.js';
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
 * The name of a fragment stage's first color, if that is certain.
 *
 * @param {Expanded} body
 * @param {string | null} version
 * @param {boolean} isRaw
 */
export function outputOf({ text, words }, version, isRaw) {
  if (!isRaw && version !== GLSL3) return 'pc_fragColor';
  if (version !== GLSL3 && !/#[ \t]*version[ \t]+300/.test(text)) {
    return words.has('gl_FragColor') && !words.has('gl_FragData') ? 'gl_FragColor' : undefined;
  }
  const piece = /#[ \t]*(if|endif)|(?:=\s*(\w+)\s*\)\s*)?\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/g;
  let depth = 0;
  for (const [, directive, location = '0', name] of text.matchAll(piece)) {
    if (directive) depth += directive === 'if' ? 1 : -1;
    // One under a condition may not be there.
    else if (depth === 0 && location === '0') return name;
  }
}

/**
 * A canvas clips a color before it blends it, and shaders rely on that. The picture that stands in
 * for it holds floats, and keeps what is above 1 only for the tone mapping.
 *
 * @param {NodeFrame} frame
 * @returns {number} The most that a channel may be, or 0 where nothing has to be done.
 */
export function readCeiling({ pass, renderer }) {
  if (!pass.renderTarget?._isCanvas) return 0;
  return renderer.toneMapping === NoToneMapping ? 1 : 65504;
}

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
 * GLSL that undoes a color's encoding. A ShaderMaterial that has not encoded its color has written
 * linear light, and a built-in material never has.
 *
 * @param {string} color
 * @param {Expanded} body
 * @param {Settings} settings
 */
function decode(color, body, { facts: { colorSpace }, macros }) {
  const isPremultiplied =
    'PREMULTIPLIED_ALPHA' in macros && body.included.includes('premultiplied_alpha_fragment');
  const plain = `vec4(${color}.rgb / tf_share, ${color}.a)`;
  const linear = isCurved(colorSpace) ? `sRGBTransferEOTF(${plain})` : plain;
  return `float tf_share = ${isPremultiplied ? `${color}.a > 0.0 ? ${color}.a : 1.0` : '1.0'};
  if (tf_isEncoded) ${color}.rgb = (${regamut(linear, colorSpace, ColorManagement.workingColorSpace)}).rgb * tf_share;`;
}

/**
 * What goes before and after a fragment stage's body, if its color is to be clipped or decoded.
 *
 * @param {Expanded} body
 * @param {Settings} settings
 */
export function wrapOutput(body, settings) {
  const { version, isRaw, isDecoded, ceiling, facts } = settings;
  const color = outputOf(body, version, isRaw);
  if (!color || !(isDecoded || ceiling)) return { before: '', after: '' };
  const limit = `vec4(vec3(${ceiling.toFixed(1)}), 1.0)`;
  return {
    before: `${isDecoded ? `bool tf_isEncoded = ${Boolean(facts.kind)};` : ''}\n#define main tf_shown`,
    after: `
#undef main
void main() {
  tf_shown();
  ${ceiling ? `${color} = clamp(${color}, vec4(0.0), ${limit});` : ''}
  ${isDecoded ? decode(color, body, settings) : ''}
}`,
  };
}
