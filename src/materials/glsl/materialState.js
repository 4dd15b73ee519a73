import { Material } from '../Material.js';

/**
 * @import { ShaderUniforms } from '../UniformsUtils.js'
 * @import { GlslMaterial } from './subjects.js'
 */

/**
 * What the GLSL side keeps for a material. It does not link back to it.
 *
 * @typedef {object} MaterialState
 * @property {ShaderUniforms | null} uniforms What its hook left in `shader.uniforms` when it was
 *   last called, unless those were the material's own. All its shaders read these.
 * @property {number} version The material's when `edition` was taken.
 * @property {number} edition See `Sources#editionOf`.
 * @property {{ message: string }} lastError
 */

/** @type {Record<string, string>} The entry of `ShaderLib` for each class. Subclasses come first. */
const KINDS = {
  MeshPhysicalMaterial: 'physical',
  MeshStandardMaterial: 'physical',
  MeshBasicMaterial: 'basic',
  MeshLambertMaterial: 'lambert',
  MeshPhongMaterial: 'phong',
  MeshToonMaterial: 'toon',
  MeshMatcapMaterial: 'matcap',
  MeshNormalMaterial: 'normal',
  MeshDepthMaterial: 'depth',
  MeshDistanceMaterial: 'distance',
  LineDashedMaterial: 'dashed',
  LineBasicMaterial: 'basic',
  PointsMaterial: 'points',
  SpriteMaterial: 'sprite',
  ShadowMaterial: 'shadow',
};

/** @param {GlslMaterial} material */
export const hasHook = (material) => material.onBeforeCompile !== Material._stockHook;

/**
 * The built-in kind whose properties a material has, by its flags.
 *
 * @param {GlslMaterial} material
 * @returns {string} Empty for none.
 */
export function flaggedKindOf(material) {
  for (const type in KINDS) if (Reflect.get(material, `is${type}`)) return KINDS[type];
  return '';
}

/**
 * The built-in kind whose text draws a material. Libraries choose it by setting `type`.
 *
 * @param {GlslMaterial} material
 * @returns {string} Empty if the material brings its own text, or has none.
 */
export function kindOf(material) {
  if (Object.hasOwn(KINDS, material.type)) return KINDS[material.type];
  return material.isShaderMaterial || material.vertexShader ? '' : flaggedKindOf(material);
}

/**
 * @param {Material} material
 * @returns {MaterialState}
 */
export function stateOf(material) {
  // Libraries derive a material by making another its prototype, or by copying its properties.
  if (!Object.hasOwn(material, '_glsl')) {
    const value = { uniforms: null, version: -1, edition: 0, lastError: { message: '' } };
    Object.defineProperty(material, '_glsl', { value, writable: true });
  }
  return Reflect.get(material, '_glsl');
}

/**
 * @param {GlslMaterial & { _glsl?: MaterialState }} material
 * @returns {ShaderUniforms | undefined}
 */
export const uniformsOf = (material) => material._glsl?.uniforms ?? material.uniforms;
