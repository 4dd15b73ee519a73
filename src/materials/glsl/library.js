import { glsl } from '../base/glslLoading.js';
import { buildGlsl } from './buildGlsl.js';
import { stateOf } from './materialState.js';
import { Sources } from './Sources.js';

/**
 * @import { Chunks, ShaderLibrary, UniformsLibrary } from './Sources.js'
 */

/** Makes the texts, and lets the renderers reach the code that builds from them. */
function link() {
  const sources = new Sources();
  glsl.library = {
    build: (builder) => buildGlsl(builder, sources),
    editionOf: (material) => sources.editionOf(material),
    forget: (material) => void (stateOf(material).version = -1),
    noticeEdits: () => sources.noticeEdits(),
  };
  return sources;
}

/** @internal Whatever refers to this brings the library into a bundle, ready at once. */
export const sources = /* @__PURE__ */ link();

/**
 * The pieces of GLSL that `#include <name>` puts into a shader. You can add your own, and replace
 * ours: a built-in material that includes a replaced chunk is then drawn with it. A material that
 * has been drawn takes a change after `needsUpdate`.
 *
 * @example
 * import { ShaderChunk, ShaderMaterial } from 'trefoil3d';
 *
 * ShaderChunk.stripes = 'float stripes(float x) { return step(0.5, fract(x)); }';
 * const material = new ShaderMaterial({
 *   fragmentShader: `
 *     #include <stripes>
 *     void main() { gl_FragColor = vec4(vec3(stripes(gl_FragCoord.x / 8.0)), 1.0); }`,
 * });
 *
 * @type {Chunks}
 */
export const ShaderChunk = /* @__PURE__ */ (() => sources.chunks)();

/**
 * The GLSL and the uniforms of each built-in material, as {@link Material#onBeforeCompile} gets
 * them. Start a {@link ShaderMaterial} from one, with a clone of its uniforms. Replacing a text
 * changes the materials of that kind; `physical` serves the standard material too.
 *
 * @type {ShaderLibrary}
 */
export const ShaderLib = /* @__PURE__ */ (() => sources.programs)();

/**
 * The uniforms that groups of chunks read, such as `fog` and `lights`. Give copies of them to a
 * {@link ShaderMaterial} with `UniformsUtils.merge()`.
 *
 * @type {UniformsLibrary}
 */
export const UniformsLib = /* @__PURE__ */ (() => sources.uniforms)();
