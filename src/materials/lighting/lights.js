import { relativeToView } from '../../nodes/accessors/camera.js';
import { positionView } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, ivec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { If } from '../../nodes/language/flow.js';
import { repeat } from '../../nodes/language/statements.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { select } from '../../nodes/language/operators.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { createLightTable } from './lightTable.js';
import { projectedLight } from './projections.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */

// A scene without lights reads these, so that its first light builds no shader.
const noLights = /* @__PURE__ */ createLightTable(1);
const level = /* @__PURE__ */ new Float32Array(9);

// Distance follows the windowed inverse power of Karis, "Real Shading in Unreal Engine 4" (2013).
export const falloff = /* @__PURE__ */ engineFn(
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
 * The view-space direction to a light, and what is left of its color after distance, cone and shadow.
 *
 * @typedef {{ direction: Node<'vec3'>, color: Node<'vec3'> }} ArrivingLight
 */

/**
 * Lights whose number is known when the shader is built.
 *
 * @typedef {object} LightList
 * @property {number} count Of the directional, point and spot lights.
 * @property {(row: number, column: number) => Node<'vec4'>} texel See lightTable.js.
 * @property {(normal: Node<'vec3'>) => Node<'vec3'>} irradiance From ambient and hemisphere lights.
 */

/**
 * @param {Node<'vec3'>} position In view space.
 * @param {Node<'mat4'>} view From relative space to view space.
 * @param {(Node<'vec3'> | null)[]} filters From {@link projectedLight}.
 * @param {Node<'vec4'>[]} row The light's four texels.
 * @returns {ArrivingLight}
 */
function arrive(position, view, filters, [place, paint, cone, shape]) {
  const offset = view.mul(place).xyz.sub(position.mul(place.w));
  const distance = offset.length().max(1e-9);
  const direction = offset.div(distance).toVar('toLight');
  const color = paint.rgb.toVar('lightColor');
  If(place.w.greaterThan(0), () => {
    const axis = view.mul(vec4(cone.xyz, 0)).xyz;
    color.mulAssign(falloff(distance, direction.dot(axis).sub(cone.w), shape));
  });
  filters.forEach((filter, slot) => {
    if (filter) color.mulAssign(select(paint.w.equal(float(slot)), filter, vec3(1)));
  });
  return { direction, color };
}

/**
 * Emits `shade` once, inside a loop over the scene's directional, point and spot lights.
 *
 * @param {Node<'vec3'>} position In view space.
 * @param {(Node<'vec3'> | null)[]} filters From {@link projectedLight}.
 * @param {(light: ArrivingLight) => void} shade
 */
export function loopOverLights(position, filters, shade) {
  const view = relativeToView.toVar('view');
  repeat(count, (i) => {
    /** @param {number} column */
    const read = (column) => table.load(ivec2(column, i));
    const [place, paint] = [0, 1].map((column) => first.element(column).toVar());
    If(i.greaterThan(0), () => {
      place.assign(read(0));
      paint.assign(read(1));
    });
    shade(arrive(position, view, filters, [place, paint, read(2), read(3)]));
  });
}

/**
 * Emits `shade` for each directional, point and spot light.
 *
 * @param {NodeBuilder} builder
 * @param {LightList | null} list Null for one loop over the scene's lights, however many they are.
 * @param {(light: ArrivingLight) => void} shade
 */
export function forEachLight(builder, list, shade) {
  const filters = projectedLight(builder);
  if (!list) return loopOverLights(positionView, filters, shade);
  for (let i = 0; i < list.count; i++) {
    const row = [0, 1, 2, 3].map((column) => list.texel(i, column));
    shade(arrive(positionView, relativeToView, filters, row));
  }
}

/**
 * Gives the irradiance from the scene's ambient and hemisphere lights.
 *
 * @param {Node<'vec3'>} normalView
 * @returns {Node<'vec3'>}
 */
export const ambientIrradiance = (normalView) => ambient.add(gradient.mul(normalView));

/** @param {NodeFrame} frame */
const readCount = (frame) => frame.pass.lighting?.count ?? 0;

/**
 * The scene's lights, for a shader that is built again when their number changes.
 *
 * @param {NodeBuilder} builder
 * @returns {LightList}
 */
export const listSceneLights = (builder) => ({
  count: builder.watch('render', readCount),
  texel: (row, column) =>
    row === 0 && column < 2 ? first.element(column) : table.load(ivec2(column, row)),
  irradiance: ambientIrradiance,
});
