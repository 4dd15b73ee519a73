import {
  mapInput,
  materialOf,
  parameter,
  rareSlot,
  specularStrength,
} from '../../nodes/accessors/materialInputs.js';
import { normalView, normalWorld } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { float, vec2, vec3 } from '../../nodes/language/constructors.js';
import {
  abs,
  dFdx,
  dFdy,
  dot,
  max,
  mix,
  normalize,
  pow,
  saturate,
  smoothstep,
} from '../../nodes/language/math.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { environmentLight } from '../lighting/environment.js';
import { forEachLight } from '../lighting/lights.js';
import { withReflection } from './basic.js';
import { ambientOcclusion, diffuseIrradiance, emittedLight } from './indirect.js';
import { schlick } from './microfacets.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * Lights a matte surface.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @param {(normal: Node, toLight: Node) => Node} response The light sent to the viewer for each unit that arrives.
 * @param {Node | null} [surroundings] Irradiance from an environment.
 * @returns {Node}
 */
function shadeMatte(builder, color, response, surroundings) {
  const normal = normalView.toVar();
  const ambient = diffuseIrradiance(builder, normal);
  const indirect = (surroundings?.add(ambient) ?? ambient).mul(color).div(Math.PI);
  const total = (ambientOcclusion(builder)?.mul(indirect) ?? indirect).toVar('outgoing');
  forEachLight(builder, (light) => {
    total.addAssign(response(normal, light.direction).mul(light.color));
  });
  return total;
}

/** @param {AnyMaterial} material */
const readPrefiltered = (material) => material.envMap?.isPMREMTexture;

/**
 * Lambert's law, with an optional highlight on top.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @param {(normal: Node, toLight: Node) => Node} [highlight]
 * @returns {Node}
 */
export function shadeLambert(builder, color, highlight) {
  const albedo = color.toVar('albedo');
  const matte = albedo.div(Math.PI);
  // As in three.js, only WebGLRenderer lights these materials with a prefiltered environment, and
  // only there does a mirror image cover the emitted light.
  const { envMap, envNode } = materialOf(builder);
  const isLitAround =
    conventionsOf(builder).environmentLightsMatte &&
    (envMap ? builder.watch('material', readPrefiltered) : !envNode);
  const environment = isLitAround ? environmentLight(builder) : null;
  const lit = shadeMatte(
    builder,
    albedo,
    (normal, toLight) =>
      (highlight?.(normal, toLight).add(matte) ?? matte).mul(saturate(dot(normal, toLight))),
    environment?.irradiance(normalWorld),
  );
  const emitted = emittedLight(builder);
  if (isLitAround) return lit.add(emitted);
  return conventionsOf(builder).environmentLightsMatte
    ? withReflection(builder, lit.add(emitted))
    : withReflection(builder, lit).add(emitted);
}

/** The normalized Blinn-Phong lobe with Schlick's Fresnel term. */
const blinnPhong = /* @__PURE__ */ engineFn(
  function blinnPhong([normal, toViewer, toLight, tint, shininess]) {
    const halfway = normalize(toViewer.add(toLight));
    const lobe = pow(saturate(dot(normal, halfway)), shininess).mul(
      shininess.add(2).div(8 * Math.PI),
    );
    return schlick(tint, 1, dot(toViewer, halfway)).mul(lobe);
  },
  {
    normal: 'vec3',
    toViewer: 'vec3',
    toLight: 'vec3',
    tint: 'vec3',
    shininess: 'float',
    return: 'vec3',
  },
);

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
export function shadePhong(builder, color) {
  const tint = vec3(rareSlot(builder, 'specularNode') ?? parameter('specular', 'vec3')).toVar();
  const shininess = max(
    float(rareSlot(builder, 'shininessNode') ?? parameter('shininess')),
    1e-4,
  ).toVar();
  const strength = specularStrength.toVar();
  return shadeLambert(builder, color, (normal, toLight) =>
    blinnPhong(normal, positionViewDirection, toLight, tint, shininess).mul(strength),
  );
}

/** @param {AnyMaterial} material */
const readGradient = (material) => Boolean(material.gradientMap);

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
export function shadeToon(builder, color) {
  const albedo = color.toVar('albedo');
  const hasGradient = builder.watch('material', readGradient);
  // Derivatives are taken out here, since the loop over lights may branch.
  const turns = hasGradient ? [] : [dFdx(normalView).toVar(), dFdy(normalView).toVar()];
  return shadeMatte(builder, albedo, (normal, toLight) => {
    const facing = dot(normal, toLight).mul(0.5).add(0.5);
    if (hasGradient)
      return albedo.mul(mapInput('gradientMap').sample(vec2(facing, 0)).level(0).r.div(Math.PI));
    const edge = abs(dot(turns[0], toLight))
      .add(abs(dot(turns[1], toLight)))
      .mul(0.25)
      .add(1e-6);
    return albedo.mul(mix(0.7, 1, smoothstep(-1, 1, facing.sub(0.7).div(edge))).div(Math.PI));
  }).add(emittedLight(builder));
}
