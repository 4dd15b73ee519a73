import { materialEmissive } from '../../nodes/accessors/material.js';
import { materialOf, parameter, sampleMap, slot } from '../../nodes/accessors/materialInputs.js';
import { float, vec3 } from '../../nodes/language/constructors.js';
import { mix } from '../../nodes/language/math.js';
import { ambientIrradiance } from '../lighting/lights.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * The fraction of indirect light that reaches the surface, or null if all does.
 *
 * @param {NodeBuilder} builder
 * @returns {Node | null}
 */
export function ambientOcclusion(builder) {
  const custom = slot(builder, 'aoNode');
  if (custom) return float(custom);
  return materialOf(builder).aoMap
    ? mix(1, sampleMap(builder, 'aoMap').r, parameter('aoMapIntensity'))
    : null;
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node | null}
 */
export function bakedIrradiance(builder) {
  return materialOf(builder).lightMap
    ? sampleMap(builder, 'lightMap').rgb.mul(parameter('lightMapIntensity'))
    : null;
}

/**
 * The irradiance from ambient and hemisphere lights and the light map.
 *
 * @param {NodeBuilder} builder
 * @param {Node} normal
 * @returns {Node}
 */
export function diffuseIrradiance(builder, normal) {
  const ambient = ambientIrradiance(normal);
  return bakedIrradiance(builder)?.add(ambient) ?? ambient;
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node}
 */
export const emittedLight = (builder) => vec3(slot(builder, 'emissiveNode') ?? materialEmissive);
