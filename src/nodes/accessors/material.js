// These are read for every material in every frame, so each has a getter of its own that the
// JavaScript engine can specialize, where rarer ones go through `parameter`.
import { Vector3 } from '../../math/Vector3.js';
import { input } from '../inputs/uniform.js';
import { vec3, vec4 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { materialOf, sampleMap, timesMap } from './materialInputs.js';

/** @import { Node } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */
/** @import { AnyMaterial } from './materialInputs.js' */

/** @param {NodeFrame} frame */
const drawn = (frame) => /** @type {AnyMaterial} */ (frame.material);

const colorInput = /* @__PURE__ */ input(
  'material',
  'vec3',
  (frame) => drawn(frame).color,
  'color',
);
const opacityInput = /* @__PURE__ */ input(
  'material',
  'float',
  (frame) => drawn(frame).opacity,
  'opacity',
);
const roughnessInput = /* @__PURE__ */ input(
  'material',
  'float',
  (frame) => drawn(frame).roughness ?? 1,
  'roughness',
);
const metalnessInput = /* @__PURE__ */ input(
  'material',
  'float',
  (frame) => drawn(frame).metalness ?? 0,
  'metalness',
);
const emission = /* @__PURE__ */ new Vector3();
const emissiveInput = /* @__PURE__ */ input(
  'material',
  'vec3',
  (frame) => {
    const { emissive, emissiveIntensity: scale } = drawn(frame);
    return emission.set(emissive.r * scale, emissive.g * scale, emissive.b * scale);
  },
  'emissive',
);

/**
 * The material's `color` times its `map`, with the map's alpha.
 *
 * @type {Node<'vec4'>}
 */
export const materialColor = /* @__PURE__ */ shared((builder) => {
  const { color, map } = materialOf(builder);
  const tint = color ? vec4(colorInput, 1) : vec4(1);
  return map ? tint.mul(sampleMap(builder, 'map')) : tint;
}, 'materialColor');

/**
 * The material's `opacity` times its `alphaMap`.
 *
 * @type {Node<'float'>}
 */
export const materialOpacity = /* @__PURE__ */ shared(
  (builder) => timesMap(builder, opacityInput, 'alphaMap', 'g'),
  'materialOpacity',
);

/**
 * The material's `roughness` times its map.
 *
 * @type {Node<'float'>}
 */
export const materialRoughness = /* @__PURE__ */ shared(
  (builder) => timesMap(builder, roughnessInput, 'roughnessMap', 'g'),
  'materialRoughness',
);

/**
 * The material's `metalness` times its map.
 *
 * @type {Node<'float'>}
 */
export const materialMetalness = /* @__PURE__ */ shared(
  (builder) => timesMap(builder, metalnessInput, 'metalnessMap', 'b'),
  'materialMetalness',
);

/**
 * The material's `emissive` times its intensity and its map.
 *
 * @type {Node<'vec3'>}
 */
export const materialEmissive = /* @__PURE__ */ shared(
  (builder) =>
    materialOf(builder).emissive ? timesMap(builder, emissiveInput, 'emissiveMap', 'rgb') : vec3(0),
  'materialEmissive',
);
