import {
  ACESFilmicToneMapping,
  AgXToneMapping,
  CineonToneMapping,
  CustomToneMapping,
  LinearToneMapping,
  NeutralToneMapping,
  NoToneMapping,
  ReinhardToneMapping,
} from '../../constants.js';
import { warnOnce } from '../../utils/errors.js';
import { input } from '../inputs/uniform.js';
import { float, nodeObject, vec3, vec4 } from '../language/constructors.js';
import { engineFn } from '../language/engineFn.js';

/** @import { ToneMapping } from '../../constants.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */

/**
 * @param {string} name
 * @param {(exposed: Node<'vec3'>) => Node<'vec3'>} curve
 * @returns {(color: NodeValue, exposure: NodeValue) => Node<'vec3'>}
 */
function operator(name, curve) {
  const inputs = [
    { name: 'light', type: 'vec3' },
    { name: 'exposure', type: 'float' },
  ];
  return engineFn(([light, exposure]) => curve(light.mul(exposure)).saturate(), {
    name,
    type: 'vec3',
    inputs,
  });
}

/** @type {(color: Node<'vec3'>, rows: number[][]) => Node<'vec3'>} */
const transform = (color, rows) => vec3(...rows.map((row) => color.dot(vec3(...row))));

/** Scales by the exposure and clips. */
export const linearToneMapping = /* @__PURE__ */ operator('toneLinear', (color) => color);

/** The curve of Reinhard, Stark, Shirley and Ferwerda (2002), on each channel. */
export const reinhardToneMapping = /* @__PURE__ */ operator('toneReinhard', (color) =>
  color.div(color.add(1)),
);

/** Hejl and Burgess-Dawson's fit of the Cineon film curve. */
export const cineonToneMapping = /* @__PURE__ */ operator('toneCineon', (color) => {
  const x = color.sub(0.004).max(0);
  const steep = x.mul(6.2);
  // The fit has a display's gamma built in, which the power takes out again.
  return x
    .mul(steep.add(0.5))
    .div(x.mul(steep.add(1.7)).add(0.06))
    .pow(2.2);
});

/** @type {(x: Node<'vec3'>) => Node<'vec3'>} */
export const acesCurve = (x) =>
  x.add(0.0245786).mul(x).sub(0.000090537).div(x.mul(0.983729).add(0.432951).mul(x).add(0.238081));

/** Stephen Hill's fit of the ACES transforms, brightened by 1 / 0.6. */
export const acesFilmicToneMapping = /* @__PURE__ */ operator('toneACES', (color) => {
  const x = transform(color.div(0.6), [
    [0.59719, 0.35458, 0.04823],
    [0.076, 0.90834, 0.01566],
    [0.0284, 0.13383, 0.83777],
  ]);
  return transform(acesCurve(x), [
    [1.60475, -0.53108, -0.07367],
    [-0.10208, 1.10813, -0.00605],
    [-0.00327, -0.07276, 1.07602],
  ]);
});

/** @type {(stops: Node<'vec3'>) => Node<'vec3'>} */
export const agxCurve = (stops) =>
  [-40.14, 31.96, -6.868, 0.4298, 0.1191, -0.00232].reduce(
    (sum, coefficient) => sum.mul(stops).add(coefficient),
    vec3(15.5),
  );

/** Troy Sobotka's AgX, with Blender's primaries and Benjamin Wrensch's fit of its curve. */
export const agxToneMapping = /* @__PURE__ */ operator('toneAgX', (color) => {
  // From sRGB to Rec. 2020, and on to AgX's narrower primaries.
  const inset = transform(color, [
    [0.54481, 0.3738, 0.08138],
    [0.14042, 0.75411, 0.1054],
    [0.08882, 0.17886, 0.73232],
  ]);
  const wide = transform(agxCurve(inset.max(1e-10).log2().add(12.47393).div(16.5).saturate()), [
    [1.1271, -0.11061, -0.01649],
    [-0.14133, 1.15782, -0.01649],
    [-0.14133, -0.11061, 1.25194],
  ]);
  return transform(wide.max(0).pow(2.2), [
    [1.6605, -0.5876, -0.0728],
    [-0.1246, 1.1329, -0.0083],
    [-0.0182, -0.1006, 1.1187],
  ]);
});

/** Khronos PBR Neutral, which keeps base colors as they are until highlights begin. */
export const neutralToneMapping = /* @__PURE__ */ operator('toneNeutral', (color) => {
  const knee = 0.76;
  const least = color.r.min(color.g).min(color.b).min(0.08);
  const lowered = color.sub(least.sub(least.pow2().mul(6.25)));
  const peak = lowered.r.max(lowered.g).max(lowered.b).max(knee);
  const pressed = float((1 - knee) ** 2)
    .div(peak.add(1 - 2 * knee))
    .oneMinus();
  const kept = peak.sub(pressed).mul(0.15).add(1).reciprocal();
  return kept.mix(vec3(pressed), lowered.mul(pressed.div(peak)));
});

/**
 * The renderer's `toneMappingExposure`.
 *
 * @type {Node<'float'>}
 */
export const toneMappingExposure = /* @__PURE__ */ input(
  'render',
  'float',
  (frame) => frame.renderer.toneMappingExposure,
  'toneMappingExposure',
);

/** @internal The GLSL library puts its curve here. Without it, no program has replaced the chunk. */
export const custom = {
  /** @type {typeof linearToneMapping} */
  curve: (color) => vec3(color),
};

/**
 * Fits a linear color into the display's range, and keeps its alpha.
 *
 * @param {ToneMapping} mapping
 * @param {NodeValue | null | undefined} exposure The renderer's when null.
 * @param {NodeValue} color
 * @returns {Node<'vec4'>}
 */
export function toneMapping(mapping, exposure, color) {
  const rgba = vec4(nodeObject(color));
  /** @type {Record<number, typeof linearToneMapping | undefined>} */
  const operators = {
    [LinearToneMapping]: linearToneMapping,
    [ReinhardToneMapping]: reinhardToneMapping,
    [CineonToneMapping]: cineonToneMapping,
    [ACESFilmicToneMapping]: acesFilmicToneMapping,
    [CustomToneMapping]: custom.curve,
    [AgXToneMapping]: agxToneMapping,
    [NeutralToneMapping]: neutralToneMapping,
  };
  const apply = operators[mapping];
  if (apply) return vec4(apply(rgba.rgb, exposure ?? toneMappingExposure), rgba.a);
  if (mapping !== NoToneMapping) warnOnce(`there is no tone mapping ${mapping}.`);
  return rgba;
}
