import { relativeToView } from '../../nodes/accessors/camera.js';
import { positionView } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, ivec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { If, Loop } from '../../nodes/language/flow.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { select } from '../../nodes/language/operators.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { createLightTable } from './lightTable.js';
import { projectedLight } from './projections.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

// A scene without lights reads these, so that its first light builds no shader.
const noLights = /* @__PURE__ */ createLightTable(1);
const level = /* @__PURE__ */ new Float32Array(9);

// Distance follows the windowed inverse power of Karis, "Real Shading in Unreal Engine 4" (2013).
const falloff = /* @__PURE__ */ engineFn(
  function lightFalloff({ distance, offCone, shape }) {
    const window = distance.mul(shape.y).pow4().oneMinus().saturate();
    const inCone = offCone.mul(shape.x).smoothstep(0, 1);
    return window.pow2().mul(inCone).div(distance.pow(shape.z).max(0.01));
  },
  { distance: 'float', offCone: 'float', shape: 'vec4', return: 'float' },
);

const table = /* @__PURE__ */ textureInput(
  'render',
  (frame) => frame.pass.lighting?.table ?? noLights,
  'lights',
);
const first = /* @__PURE__ */ input(
  'render',
  'vec4',
  (frame) => frame.pass.lighting?.first,
  'firstLight',
  2,
);
const count = /* @__PURE__ */ input(
  'render',
  'int',
  (frame) => frame.pass.lighting?.count,
  'lightCount',
);
const ambient = /* @__PURE__ */ input(
  'render',
  'vec3',
  (frame) => frame.pass.lighting?.ambient,
  'ambient',
);
const gradient = /* @__PURE__ */ input(
  'render',
  'mat3',
  (frame) => frame.pass.lighting?.gradient ?? level,
  'sky',
);

/**
 * Gets the view-space direction to a light, and what is left of its color after distance, cone
 * and shadow.
 *
 * @typedef {(light: { direction: Node<'vec3'>, color: Node<'vec3'> }) => void} Shade
 */

/**
 * Emits `shade` once, inside a loop over the directional, point and spot lights.
 *
 * @param {NodeBuilder} builder
 * @param {Shade} shade
 */
export function forEachLight(builder, shade) {
  forEachLightAt(positionView, projectedLight(builder), shade);
}

/**
 * @param {Node<'vec3'>} position In view space.
 * @param {(Node<'vec3'> | null)[]} filters From {@link projectedLight}.
 * @param {Shade} shade
 */
export function forEachLightAt(position, filters, shade) {
  const view = relativeToView.toVar('view');
  Loop({ start: 0, end: count, type: 'int' }, ({ i }) => {
    /** @param {number} column */
    const read = (column) => table.load(ivec2(column, i));
    const [place, paint] = [0, 1].map((column) => first.element(column).toVar());
    If(i.greaterThan(0), () => {
      place.assign(read(0));
      paint.assign(read(1));
    });
    const offset = view.mul(place).xyz.sub(position.mul(place.w));
    const distance = offset.length().max(1e-9);
    const direction = offset.div(distance).toVar('toLight');
    const color = paint.rgb.toVar('lightColor');
    If(place.w.greaterThan(0), () => {
      const cone = read(2);
      const axis = view.mul(vec4(cone.xyz, 0)).xyz;
      color.mulAssign(falloff(distance, direction.dot(axis).sub(cone.w), read(3)));
    });
    filters.forEach((filter, slot) => {
      if (filter) color.mulAssign(select(paint.w.equal(float(slot)), filter, vec3(1)));
    });
    shade({ direction, color });
  });
}

/**
 * Gives the irradiance from ambient and hemisphere lights.
 *
 * @param {Node<'vec3'>} normalView
 * @returns {Node<'vec3'>}
 */
export const ambientIrradiance = (normalView) => ambient.add(gradient.mul(normalView));
