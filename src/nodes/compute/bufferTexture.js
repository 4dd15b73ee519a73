// WebGL2 has no storage buffers, so a material reads a copy in a texture: one texel a vector.

import {
  FloatType,
  IntType,
  RGBAFormat,
  RGBAIntegerFormat,
  UnsignedIntType,
} from '../../constants.js';
import { DataTexture } from '../../textures/DataTexture.js';
import { operation } from '../core/Node.js';
import { shapeOf } from '../core/typeNames.js';
import { int, ivec2 } from '../language/constructors.js';
import { textureInput } from '../textures/texture.js';
/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeValue } from '../core/Node.js' */
/** @import { StorageBufferNode } from './StorageBufferNode.js' */

const WIDTH = 2048;

/** @type {WeakMap<StorageBufferNode, { attribute: BufferAttribute, version: number, texture: DataTexture }>} */
const copies = /* @__PURE__ */ new WeakMap();

/** @param {StorageBufferNode} node */
const copyOf = (node) => () => {
  const { value: attribute } = node;
  const known = copies.get(node);
  if (known?.attribute === attribute && known.version === attribute.version) return known.texture;
  if (known) known.texture.dispose();
  else node.addEventListener('dispose', () => copies.get(node)?.texture.dispose());

  const { scalar, size, isMatrix } = shapeOf(node.bufferType);
  const stride = attribute.itemSize === 4 && size === 3 && !isMatrix ? 4 : size;
  const texels = Math.ceil(attribute.array.length / stride) || 1;
  const [width, height] = [Math.min(texels, WIDTH), Math.ceil(texels / WIDTH)];
  const data = new (
    scalar === 'float' ? Float32Array : scalar === 'int' ? Int32Array : Uint32Array
  )(width * height * 4);
  attribute.array.forEach((value, i) => (data[Math.floor(i / stride) * 4 + (i % stride)] = value));
  const type = scalar === 'float' ? FloatType : scalar === 'int' ? IntType : UnsignedIntType;
  const texture = new DataTexture(
    data,
    width,
    height,
    scalar === 'float' ? RGBAFormat : RGBAIntegerFormat,
    type,
  );
  texture.needsUpdate = true;
  copies.set(node, { attribute, version: attribute.version, texture });
  return texture;
};

/**
 * @param {NodeBuilder} builder
 * @param {StorageBufferNode} node
 * @param {unknown} index
 */
export function readThroughTexture(builder, node, index) {
  const texels = (builder.getDataFromNode(node, 'vertex').texels ??= textureInput(
    'render',
    copyOf(node),
    node.name || 'buffer',
  ));
  const { size, isMatrix } = shapeOf(node.bufferType);
  const element = int(/** @type {NodeValue} */ (index));
  const columns = Array.from({ length: isMatrix ? size : 1 }, (_, column) => {
    const at = isMatrix ? element.mul(size).add(column) : element;
    return texels.load(ivec2(at.mod(WIDTH), at.div(WIDTH)));
  });
  return operation('convert', columns, node.bufferType);
}
