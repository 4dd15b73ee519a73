// All that a program without GLSL carries of it: the way to the rest. The library comes with
// whatever export needs it, such as `ShaderMaterial`, and is otherwise loaded for the first patched
// material. The translator is loaded for the first GLSL that meets WebGPU.
import { createError } from '../../utils/errors.js';
import { loadLibrary } from './loadGlslCode.js';

/**
 * @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js'
 * @import { Watch } from '../../nodes/core/ShaderBuild.js'
 * @import { Build } from '../../renderers/backend/Backend.js'
 * @import { RenderStore } from '../../renderers/RenderStore.js'
 * @import { Material } from '../Material.js'
 * @typedef {Omit<typeof import('../../lazy/glslTranslator.js'), 'ONE_CHUNK'>} Translator
 */

/**
 * @typedef {object} GlslLibrary
 * @property {(builder: NodeBuilder) => Build | void} build Gives nothing where the nodes will do.
 * @property {(material: Material) => number} editionOf Not 0 if it uses text that was replaced.
 * @property {(material: Material) => void} forget Lets it take the texts as they are now.
 * @property {typeof import('../glsl/canvasBlending.js').chooseEncoding} chooseEncoding
 * @property {typeof import('../glsl/canvasBlending.js').decodePixel} decodePixel
 * @property {(material: Material, custom: Material | undefined, measuresDistance: boolean, store: RenderStore) => Material | undefined} casterOf
 *   What casts its shadow, unless it does so itself.
 * @property {() => void} noticeEdits Looks whether any text was replaced.
 */

export const glsl = {
  /** @type {GlslLibrary | null} It puts itself here. */
  library: null,
  /** @type {Translator | null} */
  translator: null,
  /** Whether a material with GLSL has been made. */
  isUsed: false,
  /** @type {(() => Promise<Translator>) | null} Set by the first renderer that draws with WebGPU. */
  loadTranslator: null,
};

/**
 * Loads what is missing of the code that has turned out to be needed.
 *
 * @returns {Promise<unknown>}
 */
export function loadGlsl() {
  return Promise.all([
    glsl.isUsed && !glsl.library && loadLibrary(),
    glsl.isUsed &&
      !glsl.translator &&
      glsl.loadTranslator?.().then((code) => (glsl.translator = code)),
  ]).catch((error) => {
    throw createError('GLSL_LOAD', `The code that runs GLSL did not load: ${error}`, error);
  });
}

/** Starts to load ahead of the first draw, which reports a failure. */
export function expectGlsl() {
  glsl.isUsed = true;
  loadGlsl().catch(() => {});
}

const NO_UNIFORMS = { size: 0, uniforms: [] };

/**
 * A build without shaders, which draws nothing.
 *
 * @param {Watch[]} watches
 * @param {() => boolean} isCurrent
 * @returns {Build}
 */
export const emptyBuild = (watches, isCurrent) => ({
  name: '',
  vertexShader: '',
  fragmentShader: '',
  computeShader: '',
  outputCount: 1,
  watches,
  isCurrent,
  attributes: [],
  blocks: { render: NO_UNIFORMS, material: NO_UNIFORMS, object: NO_UNIFORMS },
  resources: [],
  updateBeforeNodes: [],
  updateNodes: [],
  updateAfterNodes: [],
});

/**
 * Builds the shader of a material with GLSL, or one that stands in until the code has come.
 *
 * @param {NodeBuilder} builder
 * @returns {Build | void}
 */
export function buildWhenLoaded(builder) {
  if (glsl.library && (glsl.translator || builder.isAvailable('glsl')))
    return glsl.library.build(builder);
  glsl.isUsed = true;
  let isWaiting = true;
  const loading = loadGlsl().then(() => (isWaiting = false));
  loading.catch(console.error);
  return { ...emptyBuild(builder._key.finish(), () => isWaiting), loading };
}

/**
 * Makes an assignment of `onBeforeCompile` start the loading. The hook then is a plain property.
 *
 * @param {{ prototype: Material }} Class
 * @returns {Material['onBeforeCompile']} The method that does nothing.
 */
export function noticeHooks({ prototype }) {
  const stock = prototype.onBeforeCompile;
  Object.defineProperty(prototype, 'onBeforeCompile', {
    get: () => stock,
    set(value) {
      // Libraries copy the hook from one material to another.
      if (value !== stock) expectGlsl();
      Object.defineProperty(this, 'onBeforeCompile', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
  return stock;
}
