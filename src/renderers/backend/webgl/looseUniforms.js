// Sets the uniforms of users' GLSL. What there is to set is asked of the linked program, so
// structs, arrays and macros need no parser.

/**
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { DrawCommand, UniformSource } from '../Backend.js'
 * @import { SamplerSlot } from './Binder.js'
 * @import { LooseUniforms } from './GLProgram.js'
 * @typedef {(command: DrawCommand) => void} Setter
 */

/**
 * What a uniform of numbers can hold: a number, a matrix, a vector, a color, or a list of those.
 *
 * @typedef {number | boolean | null | undefined | NumberHolder} Numbers
 * @typedef {{ [index: number]: Numbers, length: number, elements?: number[] }
 *   & Partial<Record<'x' | 'y' | 'z' | 'w' | 'r' | 'g' | 'b' | 'a', number>>} NumberHolder
 */

/**
 * @param {WebGL2RenderingContext} gl
 * @returns {Map<unknown, string>} WebGL's names for its types, such as `UNSIGNED_INT_VEC2`.
 */
function nameTypes(gl) {
  const names = new Map();
  for (const name in gl) {
    if (/^(UNSIGNED_)?(FLOAT|INT|BOOL)(_(VEC|MAT).*)?$|SAMPLER_(2D|3D|CUBE)/.test(name))
      names.set(Reflect.get(gl, name), name);
  }
  return names;
}

/**
 * Writes one value of a uniform, or a list of them.
 *
 * @param {Numbers} value
 * @param {number} width Numbers in one value.
 * @param {Float32Array | Int32Array | Uint32Array} numbers
 * @param {number} at
 */
function flatten(value, width, numbers, at) {
  if (value === undefined || value === null) return;
  if (typeof value !== 'object') numbers[at] = Number(value);
  else if (value.elements) flatten(value.elements, width, numbers, at);
  else if (value.x !== undefined || value.r !== undefined) {
    numbers[at] = value.x ?? value.r ?? 0;
    if (width > 1) numbers[at + 1] = value.y ?? value.g ?? 0;
    if (width > 2) numbers[at + 2] = value.z ?? value.b ?? 0;
    if (width > 3) numbers[at + 3] = value.w ?? value.a ?? 1;
  } else {
    for (let i = 0; i < value.length && at < numbers.length; i++) {
      if (typeof value[i] === 'object') {
        flatten(value[i], width, numbers, at);
        at += width;
      } else numbers[at++] = /** @type {number} */ (value[i]);
    }
  }
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLUniformLocation} location
 * @param {string} type
 * @param {number} size
 * @param {(command: DrawCommand) => unknown} read
 * @returns {Setter} It makes a call only when the numbers changed.
 */
function createNumberSetter(gl, location, type, size, read) {
  const [, shape, columns = '1', rows = columns] = /(VEC|MAT)(\d)(?:x(\d))?/.exec(type) ?? [];
  const isMatrix = shape === 'MAT';
  const width = Number(columns) * (isMatrix ? Number(rows) : 1);
  const suffix = type[0] === 'F' ? 'f' : type[0] === 'U' ? 'ui' : 'i';
  const Type = { f: Float32Array, ui: Uint32Array, i: Int32Array }[suffix];
  const send = Reflect.get(
    gl,
    isMatrix ? `uniformMatrix${type.split('MAT')[1]}fv` : `uniform${width}${suffix}v`,
  );
  let sent = new Type(width * size);
  let numbers = new Type(width * size);
  return (command) => {
    // What a material leaves unset is zero, and not what another material gave the program.
    flatten(/** @type {Numbers} */ (read(command)), width, numbers.fill(0), 0);
    let same = 0;
    while (same < numbers.length && numbers[same] === sent[same]) same++;
    if (same === numbers.length) return;
    if (isMatrix) send.call(gl, location, false, numbers);
    else send.call(gl, location, numbers);
    const spare = sent;
    sent = numbers;
    numbers = spare;
  };
}

/**
 * @param {string} type
 * @returns {SamplerSlot}
 */
function describeSampler(type) {
  const compares = type.endsWith('SHADOW');
  return {
    dimension: /CUBE/.test(type)
      ? 'cube'
      : /3D/.test(type)
        ? '3d'
        : /ARRAY/.test(type)
          ? '2d-array'
          : '2d',
    sampleType: compares ? 'depth' : type[0] === 'I' ? 'sint' : type[0] === 'U' ? 'uint' : 'float',
    samplerType: compares ? 'comparison' : 'filtering',
  };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {ReturnType<UniformSource['findAttribute']>} read
 * @param {number} location
 * @param {string} type
 * @returns {Setter}
 */
function createDefaultSetter(gl, read, location, type) {
  const method =
    type[0] === 'F' ? 'vertexAttrib4f' : type[0] === 'U' ? 'vertexAttribI4ui' : 'vertexAttribI4i';
  return (command) => {
    const value = read(command);
    gl[method](location, value?.[0] ?? 0, value?.[1] ?? 0, value?.[2] ?? 0, value?.[3] ?? 1);
  };
}

/**
 * @param {UniformSource} source
 * @param {string[]} fed The attributes that come from buffers.
 * @returns {LooseUniforms}
 */
export function createLooseUniforms(source, fed) {
  return (gl, program, bindTexture) => {
    const types = nameTypes(gl);
    /** @type {Setter[]} */
    const setters = [];
    let textureCount = 0;
    for (let i = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i-- > 0;) {
      const info = gl.getActiveUniform(program, i);
      const location = info && gl.getUniformLocation(program, info.name);
      const type = types.get(info?.type);
      if (!location || !type) continue;
      const { name, size } = info;
      const read = source.findUniform(name);
      if (!type.includes('SAMPLER')) {
        setters.push(createNumberSetter(gl, location, type, size, read));
        continue;
      }
      const slot = describeSampler(type);
      const first = textureCount;
      textureCount += size;
      gl.uniform1iv(
        location,
        Array.from({ length: size }, (_, j) => bindTexture(first + j, slot, null)),
      );
      setters.push((command) => {
        const value = read(command);
        for (let j = 0; j < size; j++) {
          /** @type {Texture | undefined} */
          const texture = Array.isArray(value) ? value[j] : value;
          bindTexture(first + j, slot, texture?.isTexture ? texture : null);
        }
      });
    }
    for (let i = gl.getProgramParameter(program, gl.ACTIVE_ATTRIBUTES); i-- > 0;) {
      const info = gl.getActiveAttrib(program, i);
      const location =
        info && !fed.includes(info.name) ? gl.getAttribLocation(program, info.name) : -1;
      if (info && location >= 0)
        setters.push(
          createDefaultSetter(
            gl,
            source.findAttribute(info.name),
            location,
            types.get(info.type) ?? 'FLOAT',
          ),
        );
    }
    return (command) => {
      for (let i = 0; i < setters.length; i++) setters[i](command);
    };
  };
}
