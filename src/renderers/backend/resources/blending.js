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
 * @param {RenderState} state
 * @returns {number[] | null} Equation, source and destination factor for color, then for alpha.
 */
export function describeBlending(state) {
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
    warnOnce(
      'MaterialBlending is meant for named outputs. On a material it acts as NormalBlending.',
    );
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
