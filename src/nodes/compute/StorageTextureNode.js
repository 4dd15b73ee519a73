import {
  ByteType,
  FloatType,
  HalfFloatType,
  IntType,
  RedFormat,
  RedIntegerFormat,
  RGFormat,
  RGIntegerFormat,
  UnsignedByteType,
  UnsignedIntType,
} from '../../constants.js';
import { createError } from '../../utils/errors.js';
import { STAGE_BITS } from '../builder/bindings.js';
import { requireWebGPU } from '../builder/features.js';
import { DIMENSIONS, SIGNED, dimensionIndex, texelKind } from '../builder/sampling.js';
import { operation } from '../core/Node.js';
import { getRealm } from '../core/stack.js';
import { nodeObject } from '../language/constructors.js';
import { fixedRule } from '../rules/values.js';
import { texelType, warnOfUnused } from '../textures/access.js';
import { sampleOf } from '../textures/texture.js';
import { TextureNode } from '../textures/TextureNode.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeResource } from '../builder/bindings.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeAccess } from '../core/constants.js' */
/** @import { Node, NodeJSON, NodeValue } from '../core/Node.js' */
/** @import { WGSLNodeBuilder } from '../wgsl/WGSLNodeBuilder.js' */

const ACCESS = /** @type {const} */ ({
  readOnly: 'read-only',
  writeOnly: 'write-only',
  readWrite: 'read-write',
});

/**
 * WebGPU's name for the format.
 *
 * @param {Texture} texture
 */
function formatOf(texture) {
  const { format, type } = texture;
  const channels =
    format === RedFormat || format === RedIntegerFormat
      ? 'r'
      : format === RGFormat || format === RGIntegerFormat
        ? 'rg'
        : 'rgba';
  const bits =
    type === UnsignedByteType || type === ByteType
      ? 8
      : type === FloatType || type === IntType || type === UnsignedIntType
        ? 32
        : 16;
  const kind = texelKind(texture);
  if (kind >= SIGNED) return channels + bits + (kind === SIGNED ? 'sint' : 'uint');
  return (
    channels +
    bits +
    (type === FloatType || type === HalfFloatType ? 'float' : type === ByteType ? 'snorm' : 'unorm')
  );
}

/** @param {TextureNode} node */
const getter = (node) => () => node.value;

/** @param {TextureNode} node */
const readFormat = (node) => () =>
  node.value.type * 1e6 + node.value.format * 4 + dimensionIndex(node.value);

/** A texture that shaders write, or read, a texel at a time. It needs WebGPU. */
export class StorageTextureNode extends TextureNode {
  static get type() {
    return 'StorageTextureNode';
  }

  /**
   * @param {Texture | null} [value]
   * @param {NodeValue | null} [uvNode]
   * @param {NodeValue | null} [storeNode]
   */
  constructor(value, uvNode, storeNode = null) {
    super(value, uvNode);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isStorageTextureNode = true;
    /** What is written; null to read. */
    this.storeNode = /** @type {Node | null} */ (nodeObject(storeNode));
    /**
     * A shader that both reads and writes the texture needs `readWrite`.
     *
     * @type {NodeAccess}
     */
    this.access = 'writeOnly';
  }

  /**
   * Sets {@link StorageTextureNode#access}.
   *
   * @param {NodeAccess} access
   */
  setAccess(access) {
    this.access = access;
    return this;
  }

  /** Allows only reading. */
  toReadOnly() {
    return this.setAccess('readOnly');
  }

  /**
   * Writes one texel of a storage texture.
   *
   * @param {NodeValue} texel
   * @param {NodeValue} value
   * @returns {StorageTextureNode}
   */
  store(texel, value) {
    return textureStore(this, texel, value);
  }

  /** Allows only writing. */
  toWriteOnly() {
    return this.setAccess('writeOnly');
  }

  /** Allows reading and writing, which few formats support. */
  toReadWrite() {
    return this.setAccess('readWrite');
  }

  /**
   * @internal Binds the texture, and gives its name.
   * @param {NodeBuilder} builder
   * @param {boolean} reads
   */
  _bindStorage(builder, reads) {
    const node = reads && this.access === 'writeOnly' ? this.clone().toReadOnly() : this;
    const access = /** @type {WGSLNodeBuilder} */ (builder).getNodeAccess(
      node,
      builder.shaderStage,
    );
    const holder = builder._bindings.firstHolder(this.referenceNode ?? this, access);
    const data = builder.getDataFromNode(holder, 'vertex');
    if (!data[access]) builder.watch('render', readFormat(holder));
    /** @type {NodeResource} */
    const resource = (data[access] ??= builder._bindings.addResource({
      name: this.name || 'picture',
      node,
      scope: 'render',
      kind: 'storageTexture',
      get: getter(holder),
      dimension: DIMENSIONS[dimensionIndex(this.value)],
      format: formatOf(this.value),
      access: ACCESS[access],
    }));
    resource.visibility |= STAGE_BITS[builder.shaderStage];
    return resource.name;
  }

  /**
   * @param {NodeBuilder} builder
   * @returns {Node<any>}
   */
  setup(builder) {
    const { value, uvNode, storeNode, depthNode } = this;
    if (!storeNode && !uvNode) return super.setup(builder);
    requireWebGPU(builder, 'A storage texture');
    const wgsl = /** @type {WGSLNodeBuilder} */ (builder);
    warnOfUnused(this, 'A storage texture', [
      'levelNode',
      'biasNode',
      'gradNode',
      'compareNode',
      'offsetNode',
    ]);
    if (storeNode && wgsl.getNodeAccess(this, builder.shaderStage) === 'readOnly') {
      throw createError(
        'NODE_STAGE',
        `This storage texture is read-only in the ${builder.shaderStage} stage.`,
      );
    }
    if (this.referenceNode) builder.addNode(this.referenceNode);
    const dimension = DIMENSIONS[dimensionIndex(value)];
    const type = texelType(texelKind(value));
    const rule = fixedRule(
      storeNode ? 'void' : type,
      [dimension === '3d' ? 'ivec3' : 'ivec2', 'int', type],
      ([texel, index, color]) => {
        const name = this._bindStorage(wgsl, !storeNode);
        const layer = dimension === '2d-array' ? index : null;
        if (storeNode) return wgsl.generateTextureStore(value, name, texel, layer, color);
        return wgsl.generateStorageTextureLoad(value, name, texel, null, layer);
      },
      { isPinned: true, hasEffect: Boolean(storeNode) },
    );
    return operation(
      storeNode ? 'textureStore' : 'textureLoad',
      [uvNode, depthNode ?? 0, storeNode ?? 0],
      '',
      rule,
    );
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    throw createError(
      'NODE_SERIALIZE',
      'A storage texture lives on the GPU, and cannot be saved with a graph.',
    );
  }
}

/**
 * Binds a texture for `textureStore()` and `textureLoad()`.
 *
 * @param {Texture} texture
 * @param {NodeValue | null} [texel] Reads that texel, or writes it if there is a value.
 * @param {NodeValue | null} [value] Is written where the node is used as a statement, as by `toStack()`.
 */
export function storageTexture(texture, texel, value) {
  const node = sampleOf(StorageTextureNode, texture, [texel]);
  node.storeNode = /** @type {Node | undefined} */ (nodeObject(value)) ?? node.storeNode;
  return node;
}

/**
 * Writes one texel of a storage texture.
 *
 * @param {Texture | StorageTextureNode} target
 * @param {NodeValue} texel
 * @param {NodeValue} value
 */
export function textureStore(target, texel, value) {
  const source = 'isTextureNode' in target && !target.isStorageTextureNode ? target.value : target;
  const node = sampleOf(StorageTextureNode, source, [texel]);
  node.storeNode = /** @type {Node} */ (nodeObject(value));
  getRealm().stack?.statements.push(node);
  return node;
}
