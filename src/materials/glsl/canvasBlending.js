// GLSL's soft edges and glows are tuned for a canvas, which blends encoded colors. WebGPURenderer
// blends linear light, as its other materials expect. So where GLSL is all that blends, the picture
// is kept encoded until the output pass. Opaque materials show that only at smoothed edges.
import { NormalBlending } from '../../constants.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { convertColorSpace } from '../../nodes/display/colorSpace.js';
import { vec4 } from '../../nodes/language/constructors.js';
import { glsl } from '../base/glslLoading.js';
import { hasHook, kindOf } from './materialState.js';

/**
 * @import { ColorSpace } from '../../constants.js'
 * @import { Node } from '../../nodes/core/Node.js'
 * @import { OutputPass } from '../../renderers/passes/OutputPass.js'
 * @import { Pass } from '../../renderers/passes/Pass.js'
 * @import { Renderer } from '../../renderers/Renderer.js'
 * @import { GlslMaterial } from './subjects.js'
 */

const EITHER = 0;
const ENCODED = 1;
const LINEAR = 2;

/** @type {WeakMap<object, { text: unknown, encodes: boolean }>} */
const known = /* @__PURE__ */ new WeakMap();

/** @param {GlslMaterial} material A `ShaderMaterial`. */
function encodes(material) {
  const { fragmentShader: text, isRawShaderMaterial } = material;
  let entry = known.get(material);
  if (!entry || entry.text !== text) {
    const encodes =
      !isRawShaderMaterial && /^[ \t]*#include +<colorspace_fragment>/m.test(`${text}`);
    known.set(material, (entry = { text, encodes }));
  }
  return entry.encodes;
}

/** @param {GlslMaterial} material */
export const blends = ({ transparent, blending }) => transparent || blending !== NormalBlending;

/** @param {{ material: GlslMaterial }} batch */
const isBlended = ({ material }) => blends(material);

/**
 * What a material needs the picture to hold.
 *
 * @param {GlslMaterial} material
 */
function needOf(material) {
  const isOpaque = !blends(material);
  if (material.isShaderMaterial && !kindOf(material)) {
    return encodes(material) ? (isOpaque ? EITHER : ENCODED) : LINEAR;
  }
  // These two encode nothing.
  if (isOpaque)
    return 'isMeshDepthMaterial' in material || 'isMeshDistanceMaterial' in material
      ? LINEAR
      : EITHER;
  return hasHook(material) || glsl.library?.editionOf(material) ? ENCODED : LINEAR;
}

/**
 * @param {Pass} pass
 * @param {Renderer} renderer
 * @param {boolean} mayEncode Whether anything but this scene could have the picture encoded.
 */
function needOfScene({ scene }, renderer, mayEncode) {
  if (!scene) return EITHER;
  if (scene.overrideMaterial) return needOf(scene.overrideMaterial);
  const batches = renderer._store?.getIndex(scene).batches.sorted ?? [];
  if (!mayEncode && !batches.some(isBlended)) return EITHER;
  let need = EITHER;
  for (let i = 0; i < batches.length && need < LINEAR; i++) {
    const { material, users } = batches[i];
    if (users > 0 && material.visible) need = Math.max(need, needOf(material));
  }
  return need;
}

/**
 * Says what a pass for the canvas draws. That can change only when the whole picture is cleared, so
 * what a pass without such a clear needs is remembered for all later ones.
 *
 * @param {OutputPass} output
 * @param {Pass} pass
 * @param {Renderer} renderer
 */
export function chooseEncoding(output, pass, renderer) {
  const startsAnew = pass.clearsColor && !pass.scissorTest && pass.slot === 0;
  const need = output.staysLinear
    ? LINEAR
    : Math.max(
        output.isWanted ? ENCODED : EITHER,
        needOfScene(pass, renderer, output.isWanted || output.encoding !== ''),
      );
  const wanted = need === ENCODED && ColorManagement.enabled ? renderer.outputColorSpace : '';
  if (startsAnew) output.encoding = wanted;
  else if (!pass.isDry && need !== EITHER)
    output[need === LINEAR ? 'staysLinear' : 'isWanted'] = true;
  pass.outputColorSpace = (pass.isDry ? wanted : output.encoding) || pass.outputColorSpace;
}

/**
 * Makes a pixel of an encoded, premultiplied picture linear.
 *
 * @param {Node<'vec4'>} color
 * @param {ColorSpace} space
 * @returns {Node<'vec4'>}
 */
export function decodePixel(color, space) {
  const coverage = color.a.greaterThan(0).select(color.a.min(1), 1);
  const linear = convertColorSpace(
    color.rgb.div(coverage),
    space,
    ColorManagement.workingColorSpace,
  );
  return vec4(linear.rgb.mul(coverage), color.a);
}
