import { analyzeProgram, printProgram } from '../translate/translate.js';

/** @import { Host } from '../translate/interface.js' */

/** Lines that stand before the code. */
const HEAD = ['#version 300 es', 'precision highp float;'];

/** @returns {never} */
function refuse() {
  throw Object.assign(new Error(), { reason: 'A tone mapping cannot read textures.', line: 0 });
}

/** @type {Host} The arguments arrive as a uniform. Any other uniform is unset, and so zero. */
const HOST = {
  header: { vertex: '', fragment: 'var<private> tf_given: vec4f;' },
  uniformRow: ({ name }) => (name === 'tf_arguments' ? 'bitcast<vec4u>(tf_given)' : 'vec4u()'),
  sampler: refuse,
  attribute: refuse,
  targetHeight: '0',
};

/**
 * Translates a function of a color and an exposure, with all that it calls, for a node shader.
 *
 * @param {string} code
 * @param {string} name
 * @returns {string} WGSL that declares a function of the same name.
 */
export function translateCurve(code, name) {
  const fragment = `${HEAD.join('\n')}\n${code}
uniform vec4 tf_arguments;
out vec4 tf_result;
void main() { tf_result = vec4(${name}(tf_arguments.rgb, tf_arguments.a), 1); }`;
  try {
    const program = analyzeProgram(`${HEAD[0]}\nvoid main() {}`, fragment);
    const stage = printProgram(program, HOST).fragmentShader;
    // The stage's entry becomes a plain function, and directives are the whole shader's business.
    return `${stage.replace(/^diagnostic.*/, '').replace('@fragment fn main(', 'fn gl_stage(')}
fn ${name}(color: vec3f, exposure: f32) -> vec3f {
  tf_given = vec4f(color, exposure);
  return gl_stage(gl_In()).color0.rgb;
}`;
  } catch (error) {
    /** @type {{ line: number }} */ (error).line -= HEAD.length;
    throw error;
  }
}
