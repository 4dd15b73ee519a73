// Builds small glTF files for the loader's tests, without the exporter.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';

const COMPONENTS = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT4: 16 };

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

export function png(rgba = [255, 0, 0, 255]) {
  return new Uint8Array(
    PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from(rgba) })),
  );
}

export const dataURI = (bytes) =>
  `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`;

export class Model {
  json = { asset: { version: '2.0' }, scenes: [{ nodes: [] }] };
  body = Buffer.alloc(0);

  add(list, def) {
    return (this.json[list] ??= []).push(def) - 1;
  }

  view(array, rest) {
    const { buffer, byteOffset, byteLength } = array;
    const def = { buffer: 0, byteOffset: this.body.length, byteLength, ...rest };
    this.body = Buffer.concat([
      this.body,
      Buffer.from(buffer, byteOffset, byteLength),
      Buffer.alloc(-byteLength & 3),
    ]);
    return this.add('bufferViews', def);
  }

  accessor(values, type = 'SCALAR', rest = {}) {
    const array = Array.isArray(values) ? Float32Array.from(values) : values;
    const componentType = COMPONENTS[array.constructor.name];
    return this.add('accessors', {
      bufferView: this.view(array),
      componentType,
      type,
      count: array.length / SIZES[type],
      ...rest,
    });
  }

  primitive({ attributes, ...rest } = {}) {
    const POSITION =
      attributes?.POSITION ?? this.accessor(TRIANGLE, 'VEC3', { min: [0, 0, 0], max: [1, 1, 0] });
    return { attributes: { POSITION, ...attributes }, ...rest };
  }

  mesh(primitive, rest) {
    return this.add('meshes', { primitives: [this.primitive(primitive)], ...rest });
  }

  root(def) {
    const index = this.add('nodes', def);
    this.json.scenes[0].nodes.push(index);
    return index;
  }

  /** A triangle at the root that shows the material. */
  show(material, node) {
    return this.root({ mesh: this.mesh({ material: this.add('materials', material) }), ...node });
  }

  /** A reference to a new texture, of embedded bytes or a URI. */
  texture(image = png(), rest = {}) {
    const def =
      typeof image === 'string'
        ? { uri: image }
        : { bufferView: this.view(image), mimeType: 'image/png' };
    return { index: this.add('textures', { source: this.add('images', def), ...rest }) };
  }

  /** Adds a channel to the first animation. A text target is a pointer. */
  animate(target, values, type, { times = [0, 1], interpolation } = {}) {
    if (typeof target === 'string')
      target = { path: 'pointer', extensions: { KHR_animation_pointer: { pointer: target } } };
    const [{ channels, samplers }] = (this.json.animations ??= [{ channels: [], samplers: [] }]);
    const sampler =
      samplers.push({
        input: this.accessor(times),
        output: this.accessor(values, type),
        interpolation,
      }) - 1;
    channels.push({ sampler, target });
  }

  document(uri) {
    const [, ...others] = this.json.buffers ?? [];
    return { ...this.json, buffers: [{ byteLength: this.body.length, uri }, ...others] };
  }

  text(uri = dataURI(this.body)) {
    return JSON.stringify(this.document(uri));
  }

  glb(json = this.document()) {
    const text = Buffer.from(JSON.stringify(json));
    const padding = Buffer.alloc(-text.length & 3, ' ');
    const length = text.length + padding.length;
    const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
    const head = words(0x46546c67, 2, 28 + length + this.body.length, length, 0x4e4f534a);
    return Buffer.concat([head, text, padding, words(this.body.length, 0x004e4942), this.body]);
  }

  load(options, loader = new GLTFLoader()) {
    return loader.parseAsync(this.glb(), '', { onWarning() {}, ...options });
  }

  /** The objects at the root of the default scene. */
  async objects(options, loader) {
    return (await this.load({ strict: true, ...options }, loader)).scene.children;
  }
}

export function assertNear(actual, expected, tolerance = 1e-5) {
  const [a, b] = [actual, expected].map((value) =>
    typeof value === 'number' ? [value] : [...(value.toArray?.() ?? value)],
  );
  assert.ok(
    a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= tolerance),
    `${a} is not ${b}`,
  );
}
