/** @import { ShaderUniforms } from './UniformsUtils.js' */

/**
 * The GLSL that a material is about to be built from, which a hook changes in place.
 *
 * @typedef {object} ShaderSource
 * @property {string} vertexShader The vertex stage, with its `#include` lines still in it.
 * @property {string} fragmentShader The fragment stage, with its `#include` lines still in it.
 * @property {ShaderUniforms} uniforms Add your own here, and keep them to change their values later.
 * @property {Record<string, unknown>} [defines] Macros for both stages: the material's `defines`.
 * @property {string | null} glslVersion With `GLSL3`, the fragment stage declares its own outputs.
 * @property {string} [shaderID] The entry of {@link ShaderLib} that the text comes from, if any.
 * @property {string} shaderType The material's `type`.
 * @property {string} shaderName The material's `name`.
 */

/**
 * What {@link Material#onBeforeCompile} gets. Besides the GLSL it holds the facts that become macros,
 * such as `instancing`, `map` and `numDirLights`, which a hook may read and change.
 *
 * @typedef {ShaderSource & Record<string, unknown>} ShaderParameters
 */

/**
 * The name that three.js's types have for {@link ShaderParameters}.
 *
 * @typedef {ShaderParameters} WebGLProgramParametersWithUniforms
 */

export {};
