// What a material's GLSL has become once its patch, macros and chunks are in it. `buildForWebGL`
// and `buildWgsl` each make a build of it. This file holds types only.

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { BuildAttribute, InputScope } from '../../nodes/core/ShaderBuild.js'
 * @import { Build } from '../../renderers/backend/Backend.js'
 * @import { WatchFunction } from './subjects.js'
 */

/** @typedef {'vertex' | 'fragment'} GlslStage */

/**
 * One stage's text. The whole of it is `${head}\n#line 1 0\n${body}`.
 *
 * @typedef {object} StageText
 * @property {string} head The version, the extensions, the macros and the preamble.
 * @property {string} body The material's own text, with its chunks in place and its loops unrolled.
 * @property {string} code The whole.
 * @property {Set<string>} words Every name in the body, comments aside.
 */

/**
 * Materials whose text comes out equal mostly get the same object, so it can key a cache of what is
 * slow to derive. It links to no material.
 *
 * @typedef {Record<GlslStage, StageText>} ProgramText
 */

/**
 * @typedef {object} GlslUniform
 * @property {InputScope} scope The most that the value depends on.
 * @property {(frame: NodeFrame) => unknown} get Reads the frame's material and object. It gives a
 *   number, boolean, vector, color, matrix or texture, a list of those or of their numbers, or
 *   nothing, which means zero. The next call of any `get` may overwrite the result.
 * @property {boolean} keepsRows The engine has allowed for the texture's row order and handedness.
 */

/**
 * @typedef {object} GlslProgram
 * @property {string} name For messages.
 * @property {ProgramText} text
 * @property {NodeFrame} frame Valid during the build only.
 * @property {WatchFunction} watch Reads a fact that shapes the build. Valid during the build only.
 * @property {(name: string) => GlslUniform} findUniform The name is such as `lights[1].color`, or
 *   `weights` or `weights[0]` for a whole array. It depends on `text` alone.
 * @property {(name: string) => (frame: NodeFrame) => Float32Array} findBlock Reads the material's
 *   uniforms group of that name, in std140 layout. It may be shorter or longer than the block.
 * @property {(name: string) => BuildAttribute['get'] | null} findAttribute Null if no buffer feeds
 *   it, so that `defaultAttributeValues` counts. It watches what it reads.
 * @property {(stage: GlslStage, line: number, reason: string, code?: string) => Build} fail Reports a fault, by its
 *   line in the stage's whole `code` or 0 for none, and gives a build that draws nothing.
 * @property {(stage: GlslStage | null, line: number, reason: string) => void} report Reports a fault
 *   that shows later, by its line in the stage's `body`. It links to no material.
 * @property {(parts: Partial<Build>) => Build} finish Adds the name, the watches, the updates, and
 *   empty values for what is left out.
 */

export {};
