// The library's public names. They have a file of their own because esbuild counts a file that an
// entry re-exports as needed at the start, even if only a dynamic import uses it.
import { sources } from './library.js';

/**
 * @import { ShaderChunks, ShaderLibrary, UniformsLibrary } from './Sources.js'
 */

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
 * @type {ShaderChunks}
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
