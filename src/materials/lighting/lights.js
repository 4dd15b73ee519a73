import { Color } from '../../math/Color.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { cameraViewMatrix } from '../../nodes/accessors/camera.js';
import { positionWorld } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, ivec2, mat3, vec3 } from '../../nodes/language/constructors.js';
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
const black = /* @__PURE__ */ new Color(0, 0, 0);
const level = /* @__PURE__ */ new Matrix3(0, 0, 0, 0, 0, 0, 0, 0, 0);

// Distance follows the windowed inverse power of Karis, "Real Shading in Unreal Engine 4" (2013).
const falloff = /* @__PURE__ */ Fn(
  ([distance, direction, cone, shape]) => {
    const window = distance.mul(shape.y).pow4().oneMinus().saturate();
    const inCone = direction.dot(cone.xyz).sub(cone.w).mul(shape.x).smoothstep(0, 1);
    return window.pow2().mul(inCone).div(distance.pow(shape.z).max(0.01));
  },
  { distance: 'float', direction: 'vec3', cone: 'vec4', shape: 'vec4', return: 'float' },
);

/**
 * Emits `shade` once, inside a loop over the directional, point and spot lights.
 *
 * @param {NodeBuilder} builder
 * @param {(light: { direction: Node, color: Node }) => void} shade Gets the view-space direction to
 *   the light, and what is left of its colour after distance, cone and shadow.
 */
export function forEachLight(builder, shade) {
  const table = textureInput('render', (frame) => frame.lighting?.table ?? noLights, 'lights');
  const count = input('render', 'int', (frame) => frame.lighting?.count ?? 0, 'lightCount');
  const filters = projectedLight(builder);

  Loop({ start: 0, end: count, type: 'int' }, ({ i }) => {
    const place = table.load(ivec2(0, i)).toVar();
    const paint = table.load(ivec2(1, i)).toVar();
    const direction = place.xyz.toVar();
    const color = paint.rgb.toVar();
    If(place.w.greaterThan(0), () => {
      const offset = place.xyz.sub(positionWorld);
      const distance = offset.length().max(1e-9);
      direction.assign(offset.div(distance));
      color.mulAssign(
        falloff(distance, direction, table.load(ivec2(2, i)), table.load(ivec2(3, i))),
      );
    });
    filters.forEach((filter, slot) => {
      if (filter) color.mulAssign(select(paint.w.equal(float(slot)), filter, vec3(1)));
    });
    shade({ direction: mat3(cameraViewMatrix).mul(direction).normalize().toVar(), color });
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
  const ambient = input('render', 'vec3', (frame) => frame.lighting?.ambient ?? black, 'ambient');
  const gradient = input('render', 'mat3', (frame) => frame.lighting?.gradient ?? level, 'sky');
  return ambient.add(gradient.mul(normalView.mul(mat3(cameraViewMatrix)).normalize()));
}
