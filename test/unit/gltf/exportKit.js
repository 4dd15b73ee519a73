// Exports for tests: every file passes the Khronos validator, and is read back two ways.
import assert from 'node:assert/strict';
import validator from 'gltf-validator';
import { PNG } from 'pngjs';
import { DataTexture } from 'trefoil3d';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';

const ARRAYS = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

const fromURI = (uri) => Buffer.from(uri.split(',')[1], 'base64');

export async function assertValid(file) {
  const { issues } = await validator.validateBytes(new Uint8Array(file));
  assert.deepEqual(
    issues.messages.filter(({ severity }) => severity === 0),
    [],
  );
}

export async function exportValid(input, { exporter = new GLTFExporter(), ...options } = {}) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const result = await exporter.parseAsync(input, { binary: true, onWarning, ...options });
  const isBinary = result instanceof ArrayBuffer;
  const file = Buffer.from(isBinary ? result : JSON.stringify(result));
  await assertValid(file);

  const textEnd = 20 + file.readUInt32LE(12);
  const json = isBinary ? JSON.parse(file.subarray(20, textEnd)) : result;
  const body = isBinary ? file.subarray(textEnd + 8) : json.buffers && fromURI(json.buffers[0].uri);
  const view = (index) => {
    const { byteOffset, byteLength } = json.bufferViews[index];
    return new Uint8Array(body.subarray(byteOffset, byteOffset + byteLength));
  };
  /** An accessor's stored values, without padding. */
  const values = (index) => {
    const { bufferView, componentType, type } = json.accessors[index];
    const array = new ARRAYS[componentType](view(bufferView).buffer);
    const stride = json.bufferViews[bufferView].byteStride / array.BYTES_PER_ELEMENT || SIZES[type];
    return [...array].filter((_, i) => i % stride < SIZES[type]);
  };
  const image = (index) => {
    const { uri, bufferView } = json.images[index];
    return uri ? new Uint8Array(fromURI(uri)) : view(bufferView);
  };
  const pixels = ({ index }) => [
    ...PNG.sync.read(Buffer.from(image(json.textures[index].source))).data,
  ];
  const load = (settings) =>
    new GLTFLoader().parseAsync(isBinary ? result : JSON.stringify(result), '', {
      strict: true,
      ...settings,
    });
  return { json, warnings, values, image, pixels, load };
}

export const dataTexture = (values, width, properties) =>
  Object.assign(
    new DataTexture(new Uint8Array(values), width, values.length / 4 / width),
    properties,
  );

/** A texture as the loader makes it where there is no image decoder. */
export function pngImage(values, width, settings) {
  const height = values.length / 4 / width;
  const bytes = new Uint8Array(
    PNG.sync.write({ width, height, data: Buffer.from(values) }, settings),
  );
  return { width, height, bytes, mimeType: 'image/png' };
}

export function assertNear(actual, expected, tolerance = 1e-5) {
  const [a, b] = [actual, expected].map((value) => [value.toArray?.() ?? value].flat(2));
  assert.ok(
    a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= tolerance),
    `${a}\nis not near\n${b}`,
  );
}

export const named = (object, name, properties) => Object.assign(object, { name }, properties);
