// What `setupVariants()` and `setupSpecular()` assign on the standard and Phong materials.
import { surfaceNormal } from '../../nodes/accessors/geometryNormal.js';
import { materialMetalness, materialRoughness } from '../../nodes/accessors/material.js';
import { materialOf, parameter, rareSlot, slot } from '../../nodes/accessors/materialInputs.js';
import {
  diffuseContribution,
  metalness,
  roughness,
  shininess,
  specularColor,
  specularColorBlended,
  specularF90,
} from '../../nodes/accessors/shading.js';
import { float } from '../../nodes/language/constructors.js';
import { dFdx, dFdy, max, mix } from '../../nodes/language/math.js';
import { filteredRoughness } from '../models/microfacets.js';
import { baseColor, read, write } from './variables.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * @param {Node<'float'>} value A roughness.
 * @returns {Node<'float'>}
 */
export const antialiased = (value) =>
  filteredRoughness(value, dFdx(surfaceNormal), dFdy(surfaceNormal));

/**
 * @param {Node<'vec3'>} f0 The head-on reflectance of the non-metallic part.
 * @param {Node<'float'>} [f90] Its reflectance at grazing angles, if that is not 1.
 */
export function assignReflectance(f0, f90) {
  write(specularColor, f0);
  write(specularColorBlended, mix(read(specularColor), baseColor(), read(metalness)));
  write(specularF90, f90 ? mix(f90, 1, read(metalness)) : float(1));
}

/** @param {NodeBuilder} builder */
export function assignMetallicRoughness(builder) {
  write(metalness, slot(builder, 'metalnessNode')?.toFloat() ?? materialMetalness);
  write(roughness, antialiased(slot(builder, 'roughnessNode')?.toFloat() ?? materialRoughness));
  materialOf(builder).setupSpecular();
  write(diffuseContribution, baseColor().mul(read(metalness).oneMinus()));
}

/** @param {NodeBuilder} builder */
export function assignHighlights(builder) {
  const exponent = rareSlot(builder, 'shininessNode')?.toFloat() ?? parameter('shininess');
  write(shininess, max(exponent, 1e-4));
  write(
    specularColor,
    rareSlot(builder, 'specularNode')?.toVec3() ?? parameter('specular', 'vec3'),
  );
}
