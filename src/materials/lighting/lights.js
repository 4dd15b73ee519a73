import { cameraViewMatrix } from '../../nodes/accessors/camera.js';
import { positionView } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, ivec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { If, Loop } from '../../nodes/language/flow.js';
import { Fn } from '../../nodes/language/Fn.js';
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
const falloff = /* @__PURE__ */ Fn(
  function lightFalloff([distance, offCone, shape]) {
    const window = distance.mul(shape.y).pow4().oneMinus().saturate();
    const inCone = offCone.mul(shape.x).smoothstep(0, 1);
    return window.pow2().mul(inCone).div(distance.pow(shape.z).max(0.01));
  },
  { distance: 'float', offCone: 'float', shape: 'vec4', return: 'float' },
);

/**
 * Emits `shade` once, inside a loop over the directional, point and spot lights.
 *
 * @param {NodeBuilder} builder
 * @param {(light: { direction: Node, color: Node }) => void} shade Gets the view-space direction to
 *   the light, and what is left of its color after distance, cone and shadow.
 */
export function forEachLight(builder, shade) {
  const table = textureInput('render', (frame) => frame.lighting?.table ?? noLights, 'lights');
  const first = input('render', 'vec4', (frame) => frame.lighting?.first, 'firstLight', 4);
  const count = input('render', 'int', (frame) => frame.lighting?.count, 'lightCount');
  const filters = projectedLight(builder);

  Loop({ start: 0, end: count, type: 'int' }, ({ i }) => {
    /** @param {number} column */
    const readTwo = (column) => {
      const pair = [column, column + 1].map((at) => first.element(at).toVar());
      If(i.greaterThan(0), () => {
        pair.forEach((part, at) => part.assign(table.load(ivec2(column + at, i.sub(1)))));
      });
      return pair;
    };
    const [place, paint] = readTwo(0);
    const offset = cameraViewMatrix.mul(place).xyz.sub(positionView.mul(place.w));
    const distance = offset.length().max(1e-9);
    const direction = offset.div(distance).toVar('toLight');
    const color = paint.rgb.toVar('lightColor');
    If(place.w.greaterThan(0), () => {
      const [cone, shape] = readTwo(2);
      const axis = cameraViewMatrix.mul(vec4(cone.xyz, 0)).xyz;
      color.mulAssign(falloff(distance, direction.dot(axis).sub(cone.w), shape));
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
 * @param {NodeBuilder} builder
 * @param {Node} normalView
 * @returns {Node}
 */
export function ambientIrradiance(builder, normalView) {
  const ambient = input('render', 'vec3', (frame) => frame.lighting?.ambient, 'ambient');
  const gradient = input('render', 'mat3', (frame) => frame.lighting?.gradient ?? level, 'sky');
  return ambient.add(gradient.mul(normalView));
}
