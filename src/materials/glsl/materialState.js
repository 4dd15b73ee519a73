import { Material } from '../Material.js';
import { graphsOf } from '../steps/observers.js';

/**
 * @import { NodeMaterial } from '../NodeMaterial.js'
 * @import { ShaderUniforms } from '../UniformsUtils.js'
 * @import { GlslMaterial } from './subjects.js'
 */

/**
 * What the GLSL side keeps for a material. It does not link back to it.
 *
 * @typedef {object} MaterialState
 * @property {ShaderUniforms | null} uniforms What its hook left in `shader.uniforms` when it was
 *   last called, unless those were the material's own. Without a hook, a copy of those in
 *   `ShaderLib`. All its shaders read these.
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

/** Whether a program has given all materials a hook. */
export const hasGlobalHook = () => hasHook(Material.prototype);

/** @param {GlslMaterial} material Whether it has shading that no GLSL text stands for. */
export const usesNodes = (material) =>
  'setupShader' in material &&
  (!kindOf(material) || graphsOf(/** @type {NodeMaterial} */ (material)).length > 0);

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

/** @type {WeakMap<object, { values: unknown[], text: string }>} */
const knownDefines = /* @__PURE__ */ new WeakMap();

/**
 * A material's `defines` as one string, which is made anew only when they change.
 *
 * @param {GlslMaterial} material
 */
export function definesKey({ defines }) {
  if (!defines) return '';
  const known = knownDefines.get(defines);
  let count = 0;
  let same = known !== undefined;
  for (const name in defines)
    same &&= known?.values[count++] === name && known.values[count++] === defines[name];
  if (same && known?.values.length === count) return known.text;
  const values = Object.entries(defines).flat();
  const text = values.map(String).join('\n');
  knownDefines.set(defines, { values, text });
  return text;
}
