/** @import { GLProgram } from './GLProgram.js' */

/**
 * A uniform that a linked WebGL2 program uses, outside its uniform blocks.
 *
 * @typedef {object} ProgramUniform
 * @property {string} id Its name in the shader, without the `[0]` of an array.
 * @property {WebGLUniformLocation} addr Its location in the program.
 * @property {number} type WebGL's constant for its type, such as `FLOAT_VEC3`.
 * @property {number} size The length of the array, or 1.
 */

/**
 * A compiled pair of shaders. All materials whose shaders have the same text share one.
 *
 * @typedef {object} ProgramInfo
 * @property {number} id A number that no other program has.
 * @property {string} name The type and the name of the material that it was first built for.
 * @property {number} usedTimes How many of the renderer's shaders use it.
 * @property {string} [type] The type of that material. Only on WebGL2.
 * @property {string} [cacheKey] A text that is equal only for equal programs. Only on WebGL2.
 * @property {WebGLProgram} [program] The context's own object. Only on WebGL2.
 * @property {() => { seq: ProgramUniform[], map: Record<string, ProgramUniform> }} [getUniforms]
 *   Lists its uniforms, in order and by name. It waits for the program to link. Only on WebGL2.
 * @property {() => Record<string, { type: number, location: number, locationSize: number }>} [getAttributes]
 *   Lists its vertex inputs by name. It waits for the program to link. Only on WebGL2.
 */

/**
 * What `info.programs` tells of a program on WebGL2, beyond what it does on any backend.
 *
 * @param {WebGL2RenderingContext} gl
 * @param {GLProgram} owner
 * @param {string} cacheKey
 */
export function describeProgram(gl, { native: program, name }, cacheKey) {
  /** @type {(count: number, read: 'getActiveUniform' | 'getActiveAttrib') => WebGLActiveInfo[]} */
  const list = (count, read) =>
    Array.from(
      { length: gl.getProgramParameter(program, count) },
      (_, i) => /** @type {WebGLActiveInfo} */ (gl[read](program, i)),
    );
  return {
    type: name.split(' ')[0],
    cacheKey,
    program,
    getUniforms() {
      /** @type {ProgramUniform[]} */
      const seq = list(gl.ACTIVE_UNIFORMS, 'getActiveUniform').flatMap(({ name, type, size }) => {
        const addr = gl.getUniformLocation(program, name);
        return addr ? { id: name.replace(/\[0]$/, ''), addr, type, size } : [];
      });
      return { seq, map: Object.fromEntries(seq.map((uniform) => [uniform.id, uniform])) };
    },
    getAttributes: () =>
      Object.fromEntries(
        list(gl.ACTIVE_ATTRIBUTES, 'getActiveAttrib').map(({ name, type }) => [
          name,
          {
            type,
            location: gl.getAttribLocation(program, name),
            // The constants of the three square matrices follow one another.
            locationSize: [2, 3, 4][type - gl.FLOAT_MAT2] ?? 1,
          },
        ]),
      ),
  };
}
