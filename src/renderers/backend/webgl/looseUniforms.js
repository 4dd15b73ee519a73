// Sets the uniforms of users' GLSL. What there is to set is asked of the linked program, so
// structs, arrays and macros need no parser.
import { flatten } from '../../../materials/base/flattenUniform.js';

/**
 * @import { Numbers } from '../../../materials/base/flattenUniform.js'
 * @import { NodeFrame } from '../../../nodes/core/NodeFrame.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { DrawCommand, UniformSource } from '../Backend.js'
 * @import { SamplerSlot } from './Binder.js'
 * @import { BindTexture, GLProgram } from './GLProgram.js'
 * @typedef {(frame: NodeFrame) => void} Setter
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
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLUniformLocation} location
 * @param {string} type
 * @param {number} size
 * @param {(frame: NodeFrame) => unknown} read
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
  return (frame) => {
    // What a material leaves unset is zero, and not what another material gave the program.
    flatten(/** @type {Numbers} */ (read(frame)), width, numbers.fill(0), 0);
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
 * @param {ReturnType<UniformSource['findDefault']>} read
 * @param {number} location
 * @param {string} type
 * @returns {Setter}
 */
function createDefaultSetter(gl, read, location, type) {
  const method =
    type[0] === 'F' ? 'vertexAttrib4f' : type[0] === 'U' ? 'vertexAttribI4ui' : 'vertexAttribI4i';
  return ({ material }) => {
    const value = read(material);
    gl[method](location, value?.[0] ?? 0, value?.[1] ?? 0, value?.[2] ?? 0, value?.[3] ?? 1);
  };
}

/** The bindings before it are those of the engine's own blocks. */
const FIRST_BINDING = 2;

/**
 * @param {WebGL2RenderingContext} gl
 * @param {GLProgram} program
 * @param {number} index
 * @param {ReturnType<UniformSource['findBlock']>} read
 * @returns {Setter} It uploads only when the numbers changed.
 */
function createBlockSetter(gl, { native, buffers }, index, read) {
  const buffer = (buffers[index] = gl.createBuffer());
  const bytes = gl.getActiveUniformBlockParameter(native, index, gl.UNIFORM_BLOCK_DATA_SIZE);
  const sent = new Int32Array(bytes / 4);
  let isSame = false;
  gl.uniformBlockBinding(native, index, FIRST_BINDING + index);
  return (frame) => {
    const values = read(frame);
    const bits = new Int32Array(values.buffer, values.byteOffset, values.length);
    for (let i = 0; i < sent.length; i++) {
      isSame &&= sent[i] === (bits[i] ?? 0);
      sent[i] = bits[i];
    }
    gl.bindBufferBase(gl.UNIFORM_BUFFER, FIRST_BINDING + index, buffer);
    if (!isSame) gl.bufferData(gl.UNIFORM_BUFFER, sent, gl.DYNAMIC_DRAW);
    isSame = true;
  };
}

/**
 * Makes the function that sets a program's uniforms before each draw. The program must be in use.
 *
 * @param {WebGL2RenderingContext} gl
 * @param {GLProgram} owner
 * @param {UniformSource} source
 * @param {BindTexture} bindTexture
 * @returns {(command: DrawCommand, previous: DrawCommand | null) => void} No program's code may have
 *   run since `previous` was drawn.
 */
export function createLooseUniforms(gl, owner, source, bindTexture) {
  const program = owner.native;
  const types = nameTypes(gl);
  /** @type {Setter[]} */
  const setters = [];
  /** @type {Setter[]} Those whose values may differ between the objects of one material. */
  const objectSetters = [];
  let textureCount = 0;
  for (let i = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i-- > 0;) {
    const info = gl.getActiveUniform(program, i);
    const location = info && gl.getUniformLocation(program, info.name);
    const type = types.get(info?.type);
    if (!location || !type) continue;
    const { name, size } = info;
    const { get: read, keepsRows, scope } = source.findUniform(name);
    const list = scope === 'object' ? objectSetters : setters;
    if (!type.includes('SAMPLER')) {
      list.push(createNumberSetter(gl, location, type, size, read));
      continue;
    }
    const slot = describeSampler(type);
    const first = textureCount;
    textureCount += size;
    gl.uniform1iv(
      location,
      Array.from({ length: size }, (_, j) => bindTexture(first + j, slot, null)),
    );
    list.push((frame) => {
      const value = read(frame);
      for (let j = 0; j < size; j++) {
        /** @type {Texture | undefined} */
        const texture = Array.isArray(value) ? value[j] : value;
        bindTexture(first + j, slot, texture?.isTexture ? texture : null, keepsRows);
      }
    });
  }
  for (let i = gl.getProgramParameter(program, gl.ACTIVE_UNIFORM_BLOCKS); i-- > 0;) {
    const read = source.findBlock(gl.getActiveUniformBlockName(program, i) ?? '');
    setters.push(createBlockSetter(gl, owner, i, read));
  }
  for (let i = gl.getProgramParameter(program, gl.ACTIVE_ATTRIBUTES); i-- > 0;) {
    const info = gl.getActiveAttrib(program, i);
    if (!info || owner.attributes.some(({ name }) => name === info.name)) continue;
    const location = gl.getAttribLocation(program, info.name);
    const type = types.get(info.type) ?? 'FLOAT';
    if (location >= 0)
      setters.push(createDefaultSetter(gl, source.findDefault(info.name), location, type));
  }
  return (command, previous) => {
    const frame = /** @type {NodeFrame} */ (command.frame);
    // The pass has gone on since the draw was recorded.
    const { pass } = frame;
    const { material, object } = pass;
    pass.material = command.material ?? material;
    pass.object = command.object ?? object;
    if (previous?.material !== command.material || previous.pipeline !== command.pipeline) {
      for (let i = 0; i < setters.length; i++) setters[i](frame);
    }
    for (let i = 0; i < objectSetters.length; i++) objectSetters[i](frame);
    pass.material = material;
    pass.object = object;
  };
}
