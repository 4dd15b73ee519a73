import { createError } from '../../../utils/errors.js';
import { Handle } from '../resources/Handle.js';
import {
  decoder,
  finishViews,
  storedKind,
  viewAttribute,
  viewIndex,
  wideArray,
} from '../resources/vertexViews.js';
import {
  BUFFER_COPY_DST,
  BUFFER_COPY_SRC,
  BUFFER_INDEX,
  BUFFER_INDIRECT,
  BUFFER_STORAGE,
  BUFFER_VERTEX,
} from './flags.js';

/**
 * @import { Attribute } from '../Backend.js'
 * @import { BufferCache, BufferDriver, BufferEntry } from '../resources/BufferCache.js'
 * @import { HandleCache } from '../resources/HandleCache.js'
 * @import { VertexView } from '../resources/vertexViews.js'
 * @import { WebGPUProgram } from './WebGPUProgram.js'
 */

/**
 * @param {GPUDevice} device
 * @returns {BufferDriver<GPUBuffer>}
 */
export function createBufferDriver(device) {
  return {
    create(bytes, role) {
      const { maxBufferSize } = device.limits;
      if (bytes > maxBufferSize) {
        throw createError(
          'BUFFER_TOO_LARGE',
          `An attribute takes ${bytes} bytes, and this device allows ${maxBufferSize}.`,
        );
      }
      let usage = role.startsWith('index') ? BUFFER_INDEX : BUFFER_VERTEX;
      if (role === 'storage')
        usage |= BUFFER_STORAGE | BUFFER_INDEX | BUFFER_INDIRECT | BUFFER_COPY_SRC;
      return device.createBuffer({
        size: Math.ceil(bytes / 4) * 4 || 16,
        usage: usage | BUFFER_COPY_DST,
      });
    },
    write(buffer, byteOffset, array, start, end) {
      // Writes are whole words: the range grows to its neighbors, and the last word is padded.
      const before = byteOffset % 4;
      const from = start * array.BYTES_PER_ELEMENT - before;
      const size = Math.ceil((end * array.BYTES_PER_ELEMENT - from) / 4) * 4;
      const whole = from + size > array.byteLength ? size - 4 : size;
      device.queue.writeBuffer(
        buffer,
        byteOffset - before,
        array.buffer,
        array.byteOffset + from,
        whole,
      );
      if (whole === size) return;
      const tail = new Uint8Array(4);
      tail.set(
        new Uint8Array(
          array.buffer,
          array.byteOffset + from + whole,
          array.byteLength - from - whole,
        ),
      );
      device.queue.writeBuffer(buffer, byteOffset - before + whole, tail);
    },
    destroy: (buffer) => buffer.destroy(),
  };
}

/**
 * @param {Attribute} attribute
 * @param {BufferEntry<GPUBuffer>} record
 */
function isStorage(attribute, record) {
  return (
    record.isStorage ||
    'isStorageBufferAttribute' in attribute ||
    'isStorageInstancedBufferAttribute' in attribute
  );
}

/**
 * Shaders pad a `vec3`, and each column of a `mat3`, to four words.
 *
 * @param {Attribute} attribute
 */
function isPadded(attribute) {
  return !('data' in attribute) && (attribute.itemSize === 3 || attribute.itemSize === 9);
}

/**
 * The copy that shaders can write to. From then on draws read that one too.
 *
 * @param {BufferCache<GPUBuffer>} buffers
 * @param {Attribute} attribute
 */
export function getStorage(buffers, attribute) {
  const record = buffers.get(attribute);
  if (!record.isStorage) {
    record.isStorage = true;
    // Draws that wait for submission may read the old copies, so those are left to the collector.
    if (record.copies.splice(0).length > 0) buffers.renew(record);
  }
  const padded = isPadded(attribute);
  const size = padded ? 3 : 1;
  const kind = storedKind(attribute, record.Type);
  const copy = buffers.getCopy(
    record,
    'storage',
    padded || record.Type.BYTES_PER_ELEMENT !== 4
      ? {
          Type: wideArray(kind),
          stride: size,
          offset: 0,
          size,
          width: padded ? 4 : 1,
          repeat: 1,
          decode: decoder(kind, record.Type),
        }
      : null,
  );
  return { record, copy, bytes: 4 };
}

/**
 * @param {BufferCache<GPUBuffer>} buffers
 * @param {VertexView<GPUBuffer>} view
 * @param {Attribute} attribute
 */
function readInPlace(buffers, view, attribute) {
  const { record, bytes, kind, wanted } = view;
  const fraction = kind.endsWith('norm');
  if ((fraction ? 'float' : kind) !== wanted || view.divisor > 1) return null;
  if (isStorage(attribute, record)) {
    if (fraction && bytes === 4) return null;
    const scale = (4 / bytes) * (isPadded(attribute) ? 4 : 1);
    for (const name of /** @type {const} */ (['stride', 'offset', 'columnBytes'])) {
      view[name] = (view[name] * scale) / (isPadded(attribute) ? 3 : 1);
    }
    view.kind = wanted;
    view.bytes = 4;
    return getStorage(buffers, attribute).copy;
  }
  // Three short numbers are read as four where there is room and the shader ignores the last.
  const size = view.size === 3 && bytes < 4 ? 4 : view.size;
  const readable =
    bytes < (fraction ? 4 : 8) &&
    view.stride % 4 === 0 &&
    view.stride <= 2048 &&
    view.offset % Math.min(4, size * bytes) === 0 &&
    (bytes === 4 || (view.columns === 1 && size > 1)) &&
    (size === view.size || (view.wantedSize < 4 && view.offset + size * bytes <= view.stride));
  if (!readable) return null;
  view.size = size;
  return buffers.getCopy(record, 'vertex', null);
}

/** @extends {Handle<BufferEntry<GPUBuffer>>} */
export class WebGPUVertexInput extends Handle {
  /** @type {GPUBuffer[]} */
  buffers = [];
  /** @type {GPUBuffer | null} */
  index = null;
  /** @type {GPUIndexFormat} */
  indexFormat = 'uint16';
  /** @type {GPUVertexBufferLayout[]} Shared by the inputs of equal shape. */
  layout = [];
}

/**
 * @param {BufferCache<GPUBuffer>} buffers
 * @param {HandleCache<WebGPUVertexInput>} inputs
 * @param {WebGPUProgram} program
 * @param {Attribute[]} attributes
 * @param {Attribute | null} indices
 */
export function getVertexInput(buffers, inputs, program, attributes, indices) {
  const views = attributes.map((attribute, i) =>
    viewAttribute(buffers, attribute, program.attributes[i], (view) =>
      readInPlace(buffers, view, attribute),
    ),
  );
  const index =
    indices &&
    (isStorage(indices, buffers.get(indices))
      ? getStorage(buffers, indices)
      : viewIndex(buffers, indices, attributes, views));
  const { records, key } = finishViews(buffers, views, index);
  return inputs.acquire(key, () => {
    const input = new WebGPUVertexInput(records);
    /** @type {GPUVertexBufferLayout[]} */
    const layout = [];
    for (const { copy, stride, divisor, kind, bytes, size, ...view } of views) {
      const stepMode = divisor ? 'instance' : 'vertex';
      let slot = layout.findIndex(
        (other, i) => input.buffers[i] === copy.buffer && other.stepMode === stepMode,
      );
      if (slot < 0) {
        slot = layout.push({ arrayStride: stride, stepMode, attributes: [] }) - 1;
        input.buffers.push(copy.buffer);
      }
      for (let column = 0; column < view.columns; column++) {
        layout[slot].attributes.push({
          format: /** @type {GPUVertexFormat} */ (kind + bytes * 8 + (size > 1 ? `x${size}` : '')),
          offset: view.offset + column * view.columnBytes,
          shaderLocation: view.location + column,
        });
      }
    }
    input.buffers = input.buffers.slice();
    input.layout = program.layouts.internVertexLayout(layout, program.name);
    input.index = index && index.copy.buffer;
    if (index?.bytes === 4) input.indexFormat = 'uint32';
    return input;
  });
}
