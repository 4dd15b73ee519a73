import { NoToneMapping, SRGBTransfer } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { mat3, nodeObject, vec3, vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { engineFn } from '../language/engineFn.js';
import { toneMapping } from './toneMapping.js';

/** @import { ColorSpace, ToneMapping } from '../../constants.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

/**
 * Encodes linear light with the sRGB curve of IEC 61966-2-1.
 *
 * @type {(color: NodeValue) => Node<'vec3'>}
 */
export const sRGBTransferOETF = /* @__PURE__ */ engineFn(
  function encodeSRGB({ light }) {
    const curved = light
      .max(0)
      .pow(1 / 2.4)
      .mul(1.055)
      .sub(0.055);
    return light.step(vec3(0.0031308)).mix(light.mul(12.92), curved);
  },
  { light: 'vec3', return: 'vec3' },
);

/**
 * Decodes sRGB values to linear light.
 *
 * @type {(color: NodeValue) => Node<'vec3'>}
 */
export const sRGBTransferEOTF = /* @__PURE__ */ engineFn(
  function decodeSRGB({ coded }) {
    const curved = coded.max(0).add(0.055).div(1.055).pow(2.4);
    return coded.step(vec3(0.04045)).mix(coded.div(12.92), curved);
  },
  { coded: 'vec3', return: 'vec3' },
);

/**
 * Takes a color from one color space to another, and keeps its alpha.
 *
 * @param {NodeValue} color
 * @param {string} source
 * @param {string} target
 * @returns {Node<'vec4'>}
 */
export function convertColorSpace(color, source, target) {
  const rgba = vec4(nodeObject(color));
  if (!source || !target || source === target) return rgba;
  const { spaces, getPrimaries, getTransfer } = ColorManagement;
  let rgb = rgba.rgb;
  if (getTransfer(source) === SRGBTransfer) rgb = sRGBTransferEOTF(rgb);
  if (`${getPrimaries(source)}` !== `${getPrimaries(target)}`) {
    rgb = mat3(spaces[target].fromXYZ.clone().multiply(spaces[source].toXYZ)).mul(rgb);
  }
  return vec4(getTransfer(target) === SRGBTransfer ? sRGBTransferOETF(rgb) : rgb, rgba.a);
}

/** The working space, or none while color management is off. */
const managedSpace = () => (ColorManagement.enabled ? ColorManagement.workingColorSpace : '');

/**
 * Converts a color from the working color space to another.
 *
 * @param {NodeValue} color
 * @param {ColorSpace} target
 * @returns {Node<'vec4'>}
 */
export function workingToColorSpace(color, target) {
  return convertColorSpace(color, managedSpace(), target);
}

/**
 * Converts a color to the working color space.
 *
 * @param {NodeValue} color
 * @param {ColorSpace} source
 * @returns {Node<'vec4'>}
 */
export function colorSpaceToWorking(color, source) {
  return convertColorSpace(color, source, managedSpace());
}

/** @param {NodeFrame} frame */
const readToneMapping = (frame) => frame.renderer.toneMapping;
/** @param {NodeFrame} frame */
const readColorSpace = (frame) => frame.renderer.outputColorSpace;

/**
 * Tone maps and encodes a premultiplied color for the screen, by default as the renderer is set.
 *
 * @param {NodeValue} color
 * @param {ToneMapping | null} [mapping]
 * @param {ColorSpace | null} [outputColorSpace]
 * @returns {Node<'vec4'>}
 */
export function renderOutput(color, mapping, outputColorSpace) {
  return shared((builder) => {
    const tones = mapping ?? builder.watch('render', readToneMapping);
    const space = outputColorSpace ?? builder.watch('render', readColorSpace);
    const rgba = vec4(nodeObject(color));
    const working = builder.watch('render', managedSpace);
    if (tones === NoToneMapping && space === working) return rgba;
    // The curves are meant for the color itself. Light without coverage, as from additive
    // blending, has nothing to divide by.
    const alpha = rgba.a.saturate();
    const coverage = alpha.greaterThan(0).select(alpha, 1);
    const shown = workingToColorSpace(toneMapping(tones, null, rgba.rgb.div(coverage)), space);
    return vec4(shown.rgb.mul(coverage), alpha);
  });
}
