// Calls a material's `onBeforeCompile`. A hook often makes its uniforms anew, which loses what the
// program has set since. So it is not called for a change that three.js takes without a new shader.
import { DoubleSide } from '../../constants.js';
import { definesKey, stateOf } from './materialState.js';

/**
 * @import { Renderer } from '../../renderers/Renderer.js'
 * @import { ShaderParameters } from '../ShaderParameters.js'
 * @import { GlslMaterial, WatchFunction } from './subjects.js'
 */

/** Parameters that follow the state of a draw, or an attribute's presence. */
const MINOR =
  /^(opaque|alphaToCoverage|premultipliedAlpha|(double|flip)Sided|flatShading|vertex(Normals|Tangents)|lacksVertexColors)$/;

/**
 * @typedef {object} Call
 * @property {object} changed What the hook has changed in its argument.
 * @property {number} version The material's after the call.
 * @property {string} minor The minor parameters that it was given.
 */

/**
 * A hook's calls, for each renderer and set of parameters, while the `causes` have held.
 *
 * @type {WeakMap<object, { causes: unknown[], changes: WeakMap<Renderer, Map<string, Call>> }>}
 */
const calls = /* @__PURE__ */ new WeakMap();

/** @param {GlslMaterial} material */
const readKey = (material) => String(material.customProgramCacheKey());

/** @param {GlslMaterial} material */
const readVersion = (material) => String(material.version);

/**
 * A key that is new at each call, such as a random one, only asks for a shader of its own.
 *
 * @param {GlslMaterial} material
 */
const keyReaderOf = (material) => (readKey(material) === readKey(material) ? readKey : readVersion);

/** @param {GlslMaterial} material */
const causesOf = (material) => [
  material.onBeforeCompile,
  material.uniforms,
  keyReaderOf(material)(material),
  definesKey(material),
  stateOf(material).edition,
];

/**
 * Changes `shader` as the material's hook does.
 *
 * @param {GlslMaterial} material
 * @param {ShaderParameters} shader
 * @param {Renderer} renderer
 * @param {WatchFunction} watch
 */
export function applyHook(material, shader, renderer, watch) {
  const before = { ...shader };
  const { uniforms, defines, ...facts } = before;
  const hasTwoPasses = material.transparent && material.side === DoubleSide;
  const key = JSON.stringify([
    hasTwoPasses && shader.flipSided,
    Object.entries(facts).filter(([name]) => !MINOR.test(name)),
  ]);
  const known = changesOf(material, renderer).get(key);
  const minor = JSON.stringify(Object.entries(facts).filter(([name]) => MINOR.test(name)));
  // A minor change counts once the program has asked for it with `needsUpdate`.
  if (known && (known.version === material.version || known.minor === minor)) {
    Object.assign(shader, known.changed);
  } else {
    material.onBeforeCompile(shader, renderer);
    stateOf(material).uniforms = shader.uniforms === material.uniforms ? null : shader.uniforms;
    const changed = Object.entries(shader).filter(([name, value]) => value !== before[name]);
    changesOf(material, renderer).set(key, {
      changed: Object.fromEntries(changed),
      version: material.version,
      minor,
    });
  }
  watch('material', keyReaderOf(material));
}

/**
 * @param {GlslMaterial} material
 * @param {Renderer} renderer
 */
function changesOf(material, renderer) {
  const causes = causesOf(material);
  let call = calls.get(material);
  if (!call?.causes.every((cause, i) => cause === causes[i])) {
    calls.set(material, (call = { causes, changes: new WeakMap() }));
  }
  const changes = call.changes.get(renderer) ?? new Map();
  call.changes.set(renderer, changes);
  return /** @type {Map<string, Call>} */ (changes);
}

/** @param {object} material Its next shader calls the hook again. */
export const forgetHook = (material) => calls.delete(material);
