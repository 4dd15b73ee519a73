import {
  AddEquation,
  AdditiveBlending,
  CustomBlending,
  DstColorFactor,
  MaterialBlending,
  MultiplyBlending,
  NoBlending,
  OneFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  SrcAlphaFactor,
  SrcColorFactor,
  SubtractiveBlending,
  ZeroFactor,
} from '../../../constants.js';
import { warnOnce } from '../../../utils/errors.js';

/** @import { RenderState } from '../Backend.js' */

/**
 * The first of four factors that follow the public ones and read a shader's second output: its
 * color, one minus that, its alpha, and one minus that.
 */
export const SECOND_SOURCE = 215;

/**
 * @param {RenderState} state
 * @param {boolean} [hasTwoSources] Whether a second output gives each channel its own coverage,
 *   which then stands in for the first one's alpha.
 * @returns {number[] | null} Equation, source and destination factor for color, then for alpha.
 */
export function describeBlending(state, hasTwoSources) {
  const blend = listFactors(state);
  if (!blend || !hasTwoSources) return blend;
  return blend.map((value, i) =>
    value === SrcAlphaFactor || value === OneMinusSrcAlphaFactor
      ? SECOND_SOURCE + (i < 3 ? 0 : 2) + value - SrcAlphaFactor
      : value,
  );
}

/** @param {RenderState} state */
function listFactors(state) {
  const { blending, premultipliedAlpha } = state;
  if (blending === NoBlending) return null;
  if (blending === CustomBlending) {
    const { blendEquation, blendSrc, blendDst } = state;
    return [
      blendEquation,
      blendSrc,
      blendDst,
      state.blendEquationAlpha ?? blendEquation,
      state.blendSrcAlpha ?? blendSrc,
      state.blendDstAlpha ?? blendDst,
    ];
  }
  const keepAlpha = [AddEquation, ZeroFactor, OneFactor];
  if (blending === SubtractiveBlending)
    return [AddEquation, ZeroFactor, OneMinusSrcColorFactor, ...keepAlpha];
  if (blending === MultiplyBlending) {
    return premultipliedAlpha
      ? [AddEquation, DstColorFactor, OneMinusSrcAlphaFactor, ...keepAlpha]
      : [AddEquation, ZeroFactor, SrcColorFactor, ...keepAlpha];
  }
  if (blending === MaterialBlending) {
    warnOnce('On a material, MaterialBlending acts as NormalBlending.');
  }
  const behind = blending === AdditiveBlending ? OneFactor : OneMinusSrcAlphaFactor;
  return [
    AddEquation,
    premultipliedAlpha ? OneFactor : SrcAlphaFactor,
    behind,
    AddEquation,
    OneFactor,
    behind,
  ];
}
