// The variables and constants of GLSL ES 3.00, chapter 7, and those of version 100.
import { arrayType, BOOL, FLOAT, INT, numeric, structType } from '../types.js';

/** @import { Reader } from '../read/Reader.js' */
/** @import { Value, Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */

/** What every WebGL2 device has. */
const CONSTANTS = {
  VertexAttribs: 16,
  VertexUniformVectors: 256,
  VertexTextureImageUnits: 16,
  CombinedTextureImageUnits: 32,
  TextureImageUnits: 16,
  FragmentUniformVectors: 224,
};

/** @param {Reader} reader */
export function declareBuiltInVariables({ stage, version, extensions, scopes, globals }) {
  /**
   * @param {string} name
   * @param {Type} type
   * @param {Variable['storage']} storage
   * @param {Value} [value]
   */
  function add(name, type, storage, value) {
    /** @type {Variable} */
    const variable = { is: 'variable', name, type, storage, line: 1, value, isBuiltIn: true };
    scopes[0].set(name, variable);
    if (!value) globals.push(variable);
    return variable;
  }

  const vec4 = numeric('f32', 4);
  const drawBuffers = version === 300 ? 4 : extensions.has('GL_EXT_draw_buffers') ? 8 : 1;
  const constants = {
    ...CONSTANTS,
    DrawBuffers: drawBuffers,
    ...(version === 300
      ? { VertexOutputVectors: 16, FragmentInputVectors: 15, ProgramTexelOffset: 7 }
      : { VaryingVectors: 15 }),
  };
  for (const [name, value] of Object.entries(constants))
    add(`gl_Max${name}`, INT, 'const', [value]);
  if (version === 300) add('gl_MinProgramTexelOffset', INT, 'const', [-8]);
  const range = new Map(
    ['near', 'far', 'diff'].map((name, index) => [name, { name, type: FLOAT, index }]),
  );
  add('gl_DepthRange', structType('gl_DepthRangeParameters', 0, range, 1), 'const', [
    [0],
    [1],
    [1],
  ]);

  if (stage === 'vertex') {
    add('gl_Position', vec4, 'out');
    add('gl_PointSize', FLOAT, 'out');
    if (version === 300) for (const name of ['gl_VertexID', 'gl_InstanceID']) add(name, INT, 'in');
    if (extensions.has('GL_ANGLE_multi_draw')) add('gl_DrawID', INT, 'in');
    return;
  }
  add('gl_FragCoord', vec4, 'in');
  add('gl_FrontFacing', BOOL, 'in');
  add('gl_PointCoord', numeric('f32', 2), 'in');
  if (version === 300) add('gl_FragDepth', FLOAT, 'out');
  else {
    add('gl_FragColor', vec4, 'out');
    add('gl_FragData', arrayType(vec4, drawBuffers, 1), 'out');
    if (extensions.has('GL_EXT_frag_depth')) {
      scopes[0].set('gl_FragDepthEXT', add('gl_FragDepth', FLOAT, 'out'));
      scopes[0].delete('gl_FragDepth');
    }
  }
}
