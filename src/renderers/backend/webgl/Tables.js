import { createError } from '../../../utils/errors.js';
import { createTexture } from './textures.js';

/**
 * @import { TableName } from '../Backend.js'
 * @import { GLState } from './GLState.js'
 */

/** The tables take the first two texture units, and a program's own textures follow. */
export const FIRST_UNIT = 2;

const BLOCK_BYTES = 16384;
const ROW_TEXELS = 1024;
const ROW_WORDS = 4096;

/** The pooled uniforms, in a buffer, and the transforms and entries, in textures. */
export class Tables {
  #uniformBytes = -1;
  /** @type {Array<{ object: WebGLTexture, rows: number }>} */
  #textures = [];
  #state;

  /** @param {GLState} state */
  constructor(state) {
    this.#state = state;
    this.uniforms = state.gl.createBuffer();
    this.write('uniforms', new Float32Array(0), 0, 0);
    this.write('transforms', new Float32Array(0), 0, 0);
    this.write('entries', new Uint32Array(0), 0, 0);
  }

  /**
   * @param {TableName} name
   * @param {Float32Array | Uint32Array} data
   * @param {number} start
   * @param {number} end
   */
  write(name, data, start, end) {
    if (name === 'uniforms') this.#writeBuffer(data, start, end);
    else this.#writeTexture(name === 'entries', data, start, end);
  }

  bind() {
    const state = this.#state;
    for (let unit = 0; unit < FIRST_UNIT; unit++)
      state.bindTexture(unit, state.gl.TEXTURE_2D, this.#textures[unit].object, null);
  }

  destroy() {
    const { gl } = this.#state;
    gl.deleteBuffer(this.uniforms);
    for (const { object } of this.#textures) gl.deleteTexture(object);
  }

  /**
   * @param {Float32Array | Uint32Array} data
   * @param {number} start
   * @param {number} end
   */
  #writeBuffer(data, start, end) {
    const { gl } = this.#state;
    gl.bindBuffer(gl.UNIFORM_BUFFER, this.uniforms);
    if (data.byteLength > this.#uniformBytes) {
      this.#uniformBytes = data.byteLength;
      gl.bufferData(gl.UNIFORM_BUFFER, data.byteLength + BLOCK_BYTES, gl.DYNAMIC_DRAW);
      start = 0;
      end = data.length;
    }
    if (end > start) gl.bufferSubData(gl.UNIFORM_BUFFER, start * 4, data, start, end - start);
  }

  /**
   * @param {boolean} integer
   * @param {Float32Array | Uint32Array} data
   * @param {number} start
   * @param {number} end
   */
  #writeTexture(integer, data, start, end) {
    const state = this.#state;
    const { gl } = state;
    const unit = integer ? 1 : 0;
    const rows = Math.ceil(data.length / ROW_WORDS) || 1;
    let table = this.#textures[unit];
    if (!table || rows > table.rows) {
      // Every device allows 2,048 rows.
      if (rows > 2048 && rows > (gl.getParameter(gl.MAX_TEXTURE_SIZE) ?? rows)) {
        throw createError(
          'TOO_MANY_OBJECTS',
          'The scene has more objects than this device has room for.',
        );
      }
      if (table) gl.deleteTexture(table.object);
      const extent = { width: ROW_TEXELS, height: rows, layers: 1 };
      const { object } = createTexture(state, '2d', integer ? gl.RGBA32UI : gl.RGBA32F, 1, extent);
      table = this.#textures[unit] = { object, rows };
      start = 0;
      end = data.length;
    }
    if (end <= start) return;
    state.select(unit, gl.TEXTURE_2D, table.object);
    const words =
      integer === data instanceof Uint32Array
        ? data
        : new (integer ? Uint32Array : Float32Array)(
            /** @type {ArrayBuffer} */ (data.buffer),
            data.byteOffset,
            data.length,
          );
    const last = Math.ceil(end / 4);
    // At most three rectangles: the rest of the first row, whole rows, and the start of the last.
    for (let texel = start >> 2; texel < last;) {
      const x = texel % ROW_TEXELS;
      const width = Math.min(ROW_TEXELS - x, last - texel);
      const height = width < ROW_TEXELS ? 1 : Math.floor((last - texel) / ROW_TEXELS);
      const y = (texel - x) / ROW_TEXELS;
      gl.texSubImage2D(
        gl.TEXTURE_2D,
        0,
        x,
        y,
        width,
        height,
        integer ? gl.RGBA_INTEGER : gl.RGBA,
        integer ? gl.UNSIGNED_INT : gl.FLOAT,
        words,
        texel * 4,
      );
      texel += width * height;
    }
  }
}
