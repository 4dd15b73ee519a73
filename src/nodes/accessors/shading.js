// The variables through which a material's steps and its lighting model hand values on. Each is zero
// until a step assigns it.
import { property } from '../language/variables.js';

/** @import { Node } from '../core/Node.js' */

/**
 * The color and alpha of the surface before it is lit. `setupDiffuseColor()` assigns it.
 *
 * @type {Node<'vec4'>}
 */
export const diffuseColor = /* @__PURE__ */ property('vec4', 'DiffuseColor');

/**
 * The color that a physically based surface scatters: `diffuseColor` without its metallic share.
 *
 * @type {Node<'vec3'>}
 */
export const diffuseContribution = /* @__PURE__ */ property('vec3', 'DiffuseContribution');

/**
 * The light that the surface gives off. `setupLighting()` assigns it.
 *
 * @type {Node<'vec3'>}
 */
export const emissive = /* @__PURE__ */ property('vec3', 'EmissiveColor');

/**
 * The share of indirect light that `aoNode` or `aoMap` lets through, or 1 without them.
 *
 * @type {Node<'float'>}
 */
export const ambientOcclusion = /* @__PURE__ */ property('float', 'AmbientOcclusion');

/**
 * The roughness that lighting uses, raised a little where the surface curves sharply.
 *
 * @type {Node<'float'>}
 */
export const roughness = /* @__PURE__ */ property('float', 'Roughness');

/**
 * How metallic the surface is, from 0 to 1. The colors derived from it do not follow a later
 * change.
 *
 * @type {Node<'float'>}
 */
export const metalness = /* @__PURE__ */ property('float', 'Metalness');

/**
 * What the surface reflects when seen head-on. On a physically based one, this is its non-metallic
 * part.
 *
 * @type {Node<'vec3'>}
 */
export const specularColor = /* @__PURE__ */ property('vec3', 'SpecularColor');

/**
 * `specularColor` mixed with the base color by `metalness`. It colors the highlights of lights.
 *
 * @type {Node<'vec3'>}
 */
export const specularColorBlended = /* @__PURE__ */ property('vec3', 'SpecularColorBlended');

/**
 * The share of light that a physically based surface reflects at a grazing angle.
 *
 * @type {Node<'float'>}
 */
export const specularF90 = /* @__PURE__ */ property('float', 'SpecularF90');

/**
 * The exponent of a Phong highlight. Higher values make it smaller.
 *
 * @type {Node<'float'>}
 */
export const shininess = /* @__PURE__ */ property('float', 'Shininess');

/**
 * The index of refraction of a physical material.
 *
 * @type {Node<'float'>}
 */
export const ior = /* @__PURE__ */ property('float', 'IOR');

/**
 * The strength of the clear coat, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const clearcoat = /* @__PURE__ */ property('float', 'Clearcoat');

/**
 * The roughness of the clear coat, raised a little where the surface curves sharply.
 *
 * @type {Node<'float'>}
 */
export const clearcoatRoughness = /* @__PURE__ */ property('float', 'ClearcoatRoughness');

/**
 * The color of the sheen times its strength.
 *
 * @type {Node<'vec3'>}
 */
export const sheen = /* @__PURE__ */ property('vec3', 'Sheen');

/**
 * How far the sheen spreads from the rim, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const sheenRoughness = /* @__PURE__ */ property('float', 'SheenRoughness');

/**
 * The strength of thin-film colors, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const iridescence = /* @__PURE__ */ property('float', 'Iridescence');

/**
 * The index of refraction of the thin film.
 *
 * @type {Node<'float'>}
 */
export const iridescenceIOR = /* @__PURE__ */ property('float', 'IridescenceIOR');

/**
 * The thickness of the thin film, in nanometers.
 *
 * @type {Node<'float'>}
 */
export const iridescenceThickness = /* @__PURE__ */ property('float', 'IridescenceThickness');

/**
 * How strongly highlights are stretched, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const anisotropy = /* @__PURE__ */ property('float', 'Anisotropy');

/**
 * The view-space direction along which highlights are stretched.
 *
 * @type {Node<'vec3'>}
 */
export const anisotropyT = /* @__PURE__ */ property('vec3', 'AnisotropyT');

/**
 * The view-space direction in the surface that runs across `anisotropyT`.
 *
 * @type {Node<'vec3'>}
 */
export const anisotropyB = /* @__PURE__ */ property('vec3', 'AnisotropyB');

/**
 * The squared roughness along `anisotropyT`.
 *
 * @type {Node<'float'>}
 */
export const alphaT = /* @__PURE__ */ property('float', 'AlphaT');

/**
 * How much diffuse shading is flattened, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const diffuseRoughness = /* @__PURE__ */ property('float', 'DiffuseRoughness');

/**
 * The share of highlights that is sent back toward the light, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const retroreflectivity = /* @__PURE__ */ property('float', 'Retroreflectivity');

/**
 * The share of light that passes through the surface, from 0 to 1.
 *
 * @type {Node<'float'>}
 */
export const transmission = /* @__PURE__ */ property('float', 'Transmission');

/**
 * How far transmitted light travels inside the object, in local units.
 *
 * @type {Node<'float'>}
 */
export const thickness = /* @__PURE__ */ property('float', 'Thickness');

/**
 * The world-space distance after which transmitted white light has become `attenuationColor`.
 *
 * @type {Node<'float'>}
 */
export const attenuationDistance = /* @__PURE__ */ property('float', 'AttenuationDistance');

/**
 * The color that white light takes on after `attenuationDistance` inside the object.
 *
 * @type {Node<'vec3'>}
 */
export const attenuationColor = /* @__PURE__ */ property('vec3', 'AttenuationColor');

/**
 * How far transmitted light is split into colors: 20 divided by the Abbe number.
 *
 * @type {Node<'float'>}
 */
export const dispersion = /* @__PURE__ */ property('float', 'Dispersion');
