/**
 * Reads stored vertex data.
 */

import { BufferAttribute } from '../../core/BufferAttribute.js';
import { BufferGeometry } from '../../core/BufferGeometry.js';
import { InstancedBufferAttribute } from '../../core/InstancedBufferAttribute.js';
import { InstancedBufferGeometry } from '../../core/InstancedBufferGeometry.js';
import { InstancedInterleavedBuffer } from '../../core/InstancedInterleavedBuffer.js';
import { InterleavedBuffer } from '../../core/InterleavedBuffer.js';
import { InterleavedBufferAttribute } from '../../core/InterleavedBufferAttribute.js';
import { Float16BufferAttribute } from '../../core/typedAttributes.js';
import { Sphere } from '../../math/Sphere.js';

/** @import { TypedArray, TypedArrayClass } from '../../core/typedArrays.js' */
/** @import { Entry } from './Entry.js' */

/**
 * @param {Entry} entry
 * @returns {TypedArrayClass & { BYTES_PER_ELEMENT: number }}
 */
function arrayClass(entry) {
  const type = entry.text('type');
  if (/^((Int|Uint)(8|16|32)|Uint8Clamped|Float(32|64))Array$/.test(type)) {
    return Reflect.get(globalThis, type);
  }
  throw entry.refuse('JSON_TYPE', 'type', `"${type}" is not a kind of typed array.`);
}

/**
 * @param {Entry} entry Names the array's `type`.
 * @param {string} key
 * @returns {TypedArray}
 */
export function readArray(entry, key) {
  return new (arrayClass(entry))(entry.numbers(key));
}

/**
 * @param {Entry} entry
 * @param {boolean} [instanced]
 * @returns {BufferAttribute}
 */
export function readAttribute(entry, instanced = entry.data.isInstancedBufferAttribute) {
  const array = readArray(entry, 'array');
  const itemSize = entry.integer('itemSize', 1);
  if (array.length % itemSize) throw entry.mismatch('array', `a multiple of ${itemSize} numbers`);
  const Plain = entry.data.isFloat16BufferAttribute ? Float16BufferAttribute : BufferAttribute;
  const attribute = new (instanced ? InstancedBufferAttribute : Plain)(array, itemSize);
  entry.assign(attribute, ['name', 'normalized', 'usage', 'gpuType', 'meshPerAttribute']);
  return attribute;
}

/**
 * @param {Entry} entry
 * @param {Entry} arrayBuffers Bytes by uuid, as 32-bit words.
 * @returns {InterleavedBuffer}
 */
function readInterleavedBuffer(entry, arrayBuffers) {
  entry.find('buffer', arrayBuffers.data, 'array buffer');
  const { buffer } = new Uint32Array(arrayBuffers.numbers(entry.data.buffer));
  const Values = arrayClass(entry);
  const room = Math.floor(buffer.byteLength / Values.BYTES_PER_ELEMENT);
  const length = entry.has('length') ? entry.integer('length') : room;
  if (length > room) throw entry.mismatch('length', `at most ${room}`);
  const Class = entry.data.isInstancedInterleavedBuffer
    ? InstancedInterleavedBuffer
    : InterleavedBuffer;
  const result = new Class(new Values(buffer, 0, length), entry.integer('stride', 1));
  entry.assign(result, ['uuid', 'usage', 'meshPerAttribute']);
  return result;
}

/**
 * @param {Entry} data A geometry's `data`.
 * @returns {(entry: Entry) => BufferAttribute | InterleavedBufferAttribute}
 */
function createAttributeReader(data) {
  /** @type {Record<string, InterleavedBuffer>} */
  const buffers = Object.create(null);
  for (const uuid of Object.keys(data.data.interleavedBuffers ?? {})) {
    const entry = data.child('interleavedBuffers').child(uuid);
    buffers[uuid] = readInterleavedBuffer(entry, data.child('arrayBuffers'));
  }
  return (entry) => {
    if (!entry.data.isInterleavedBufferAttribute) return readAttribute(entry);
    const buffer = entry.find('data', buffers, 'interleaved buffer');
    const itemSize = entry.integer('itemSize', 1);
    const offset = entry.integer('offset');
    const attribute = new InterleavedBufferAttribute(buffer, itemSize, offset);
    entry.assign(attribute, ['name', 'normalized']);
    return attribute;
  };
}

/**
 * @param {Entry} entry
 * @param {number} vertexCount
 * @returns {BufferAttribute}
 */
function readIndex(entry, vertexCount) {
  const array = readArray(entry, 'array');
  const restart = 2 ** (8 * array.BYTES_PER_ELEMENT) - 1;
  const wrong = array.findIndex((vertex) => vertex >= vertexCount && vertex !== restart);
  if (wrong < 0) return new BufferAttribute(array, 1);
  throw entry.mismatch(`array/${wrong}`, `a vertex below ${vertexCount}`, array[wrong]);
}

/**
 * Gives a geometry the vertex data of an entry.
 *
 * @param {Entry} entry
 * @param {BufferGeometry} [geometry]
 * @returns {BufferGeometry}
 */
export function readBuffers(
  entry,
  geometry = entry.data.isInstancedBufferGeometry
    ? new InstancedBufferGeometry()
    : new BufferGeometry(),
) {
  const data = entry.child('data');
  const read = createAttributeReader(data);
  const attributes = data.child('attributes');
  geometry.attributes = Object.fromEntries(
    Object.keys(attributes.data).map((name) => [name, read(attributes.child(name))]),
  );
  geometry.morphAttributes = Object.fromEntries(
    Object.keys(data.data.morphAttributes ?? {}).map((name) => [
      name,
      data.child('morphAttributes').children(name).map(read),
    ]),
  );
  data.assign(geometry, ['morphTargetsRelative']);
  const vertexCount = geometry.attributes.position?.count ?? Infinity;
  geometry.index = data.has('index') ? readIndex(data.child('index'), vertexCount) : null;
  geometry.groups = readGroups(data);
  if (data.has('boundingSphere'))
    geometry.boundingSphere = readSphere(data.child('boundingSphere'));
  return geometry;
}

/** @param {Entry} entry */
function readGroups(entry) {
  return entry.children('groups').map((stored) => {
    const group = { start: 0, count: Infinity, materialIndex: 0 };
    stored.assign(group, Object.keys(group));
    return group;
  });
}

/** @param {Entry} entry */
function readSphere(entry) {
  const sphere = new Sphere();
  entry.assignLists(sphere, ['center']);
  entry.assign(sphere, ['radius']);
  return sphere;
}

/**
 * Reads what every geometry stores, whether by parameters or by vertices.
 *
 * @param {Entry} entry
 * @param {BufferGeometry} geometry
 * @returns {BufferGeometry}
 */
export function finishGeometry(entry, geometry) {
  if (entry.has('drawRange')) {
    const [start, count] = entry.numbers('drawRange', 2);
    geometry.setDrawRange(start, count ?? Infinity);
  }
  entry.assign(geometry, ['instanceCount']);
  return entry.identify(geometry);
}
