import { Handle } from '../resources/Handle.js';
import { finishViews, viewAttribute, viewIndex } from '../resources/vertexViews.js';

/**
 * @import { Attribute } from '../Backend.js'
 * @import { BufferCache, BufferDriver, BufferEntry } from '../resources/BufferCache.js'
 * @import { HandleCache } from '../resources/HandleCache.js'
 * @import { AttributeSlot, NumberKind, VertexView } from '../resources/vertexViews.js'
 * @import { GLState } from './GLState.js'
 */

/**
 * @param {WebGL2RenderingContext} gl
 * @param {NumberKind | 'depth'} kind
 * @param {number} bytes
 * @returns {number} WebGL's name for a type of number.
 */
export function numberType(gl, kind, bytes) {
  if (kind === 'float') return bytes === 2 ? gl.HALF_FLOAT : gl.FLOAT;
  return gl.BYTE + 2 * (bytes >> 1) + (kind[0] === 'u' ? 1 : 0);
}

/**
 * @param {GLState} state
 * @returns {BufferDriver<WebGLBuffer>}
 */
export function createBufferDriver(state) {
  const { gl } = state;
  return {
    create(bytes, role, usage) {
      const buffer = gl.createBuffer();
      // Its first binding decides for good whether a buffer holds indices.
      const isIndex = role.startsWith('index');
      const target = isIndex ? gl.ELEMENT_ARRAY_BUFFER : gl.ARRAY_BUFFER;
      if (isIndex) state.bindVertexArray(null);
      gl.bindBuffer(target, buffer);
      gl.bufferData(target, bytes, usage);
      return buffer;
    },
    write(buffer, byteOffset, array, start, end) {
      gl.bindBuffer(gl.COPY_WRITE_BUFFER, buffer);
      gl.bufferSubData(gl.COPY_WRITE_BUFFER, byteOffset, array, start, end - start);
    },
    destroy: (buffer) => gl.deleteBuffer(buffer),
  };
}

/** @extends {Handle<BufferEntry<WebGLBuffer>>} */
export class GLVertexInput extends Handle {
  /** @type {WebGLVertexArrayObject | null} */
  native = null;
  /** 0 without an index. */
  indexBytes = 0;
  indexType = 0;
  /** @type {VertexView<WebGLBuffer>[] | null} Kept only where some step by instance. */
  instanced = null;
  /** The row that those begin at. */
  firstInstance = 0;

  /**
   * WebGL2 cannot begin a draw at a later instance, so the attributes are moved instead.
   *
   * @param {WebGL2RenderingContext} gl
   * @param {number} firstInstance
   */
  startAt(gl, firstInstance) {
    this.firstInstance = firstInstance;
    for (const view of this.instanced ?? [])
      point(gl, view, Math.floor(firstInstance / view.divisor));
  }
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {VertexView<WebGLBuffer>} view
 * @param {number} row
 */
function point(gl, view, row) {
  const { size, stride, kind } = view;
  const type = numberType(gl, kind, view.bytes);
  gl.bindBuffer(gl.ARRAY_BUFFER, view.copy.buffer);
  for (let column = 0; column < view.columns; column++) {
    const location = view.location + column;
    const offset = view.offset + column * view.columnBytes + row * stride;
    gl.enableVertexAttribArray(location);
    if (view.wanted === 'float')
      gl.vertexAttribPointer(location, size, type, kind.endsWith('norm'), stride, offset);
    else gl.vertexAttribIPointer(location, size, type, stride, offset);
    if (view.divisor) gl.vertexAttribDivisor(location, view.divisor);
  }
}

/**
 * @param {GLState} state
 * @param {BufferCache<WebGLBuffer>} buffers
 * @param {HandleCache<GLVertexInput>} inputs
 * @param {AttributeSlot[]} slots
 * @param {Attribute[]} attributes
 * @param {Attribute | null} indices
 */
export function getVertexInput(state, buffers, inputs, slots, attributes, indices) {
  const { gl } = state;
  const views = attributes.map((attribute, i) =>
    viewAttribute(buffers, attribute, slots[i], ({ record, kind, wanted, bytes, stride }) =>
      (wanted === 'float' || wanted === kind) && bytes < 8 && stride < 256
        ? buffers.getCopy(record, 'vertex', null)
        : null,
    ),
  );
  const index = indices && viewIndex(buffers, indices, attributes, views);
  const { records, key } = finishViews(buffers, views, index);
  return inputs.acquire(key, () => {
    const input = new GLVertexInput(records);
    state.bindVertexArray((input.native = gl.createVertexArray()));
    for (const view of views) point(gl, view, 0);
    const instanced = views.filter(({ divisor }) => divisor > 0);
    if (instanced.length > 0) input.instanced = instanced;
    if (index) {
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, index.copy.buffer);
      input.indexBytes = index.bytes;
      input.indexType = numberType(gl, 'uint', index.bytes);
    }
    return input;
  });
}
