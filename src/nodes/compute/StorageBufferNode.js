import { createError } from '../../utils/errors.js';
import { STAGE_BITS } from '../builder/bindings.js';
import { requireWebGPU } from '../builder/features.js';
import { Node, operation } from '../core/Node.js';
import { plainType } from '../core/typeNames.js';
import { typeOfAttribute } from '../inputs/attribute.js';
import { BufferAttributeNode } from '../inputs/bufferAttribute.js';
import { storageLayout } from '../language/struct.js';
import { fixedRule } from '../rules/values.js';
import { readThroughTexture } from './bufferTexture.js';
/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { NodeResource } from '../builder/bindings.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeAccess } from '../core/constants.js' */
/** @import { Struct } from '../language/struct.js' */
/** @import { WGSLNodeBuilder } from '../wgsl/WGSLNodeBuilder.js' */

/** @param {StorageBufferNode} node */
const getter = (node) => () => node.value;

/**
 * An array on the GPU, read with `element()`. Compute shaders may write it; materials read it, on
 * WebGL2 too.
 *
 * @extends {Node<'unknown'>}
 */
export class StorageBufferNode extends Node {
  static get type() {
    return 'StorageBufferNode';
  }

  /**
   * @param {BufferAttribute} value
   * @param {string | Struct | null} [bufferType] By default that of the attribute.
   * @param {number} [bufferCount]
   */
  constructor(value, bufferType, bufferCount) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isStorageBufferNode = true;
    if (!value?.isBufferAttribute) {
      throw createError(
        'NODE_TYPE',
        'storage() takes a BufferAttribute, such as a StorageBufferAttribute.',
      );
    }
    /** Holds the first contents, and is what `getArrayBufferAsync()` takes. It may be swapped. */
    this.value = value;
    /** The declaration of the elements, if they are structs. */
    this.structTypeNode = typeof bufferType === 'function' ? bufferType.layout : null;
    /** The type of an element. */
    this.bufferType =
      typeof bufferType === 'function' ? 'struct' : plainType(bufferType ?? typeOfAttribute(value));
    storageLayout(this.structTypeNode ?? this.bufferType);
    /** The number of elements. */
    this.bufferCount = bufferCount || value.count;
    /**
     * What compute shaders may do with it.
     *
     * @type {NodeAccess}
     */
    this.access = 'readWrite';
    /** Whether its integers are reached through the atomic functions. */
    this.isAtomic = false;
    this.global = true;
  }

  /**
   * Sets {@link StorageBufferNode#access}.
   *
   * @param {NodeAccess} access
   */
  setAccess(access) {
    this.access = access;
    return this;
  }

  /** Forbids writing. */
  toReadOnly() {
    return this.setAccess('readOnly');
  }

  /**
   * Sets {@link StorageBufferNode#isAtomic}.
   *
   * @param {boolean} isAtomic
   */
  setAtomic(isAtomic) {
    this.isAtomic = isAtomic;
    return this;
  }

  /** Makes its integers atomic. */
  toAtomic() {
    return this.setAtomic(true);
  }

  /**
   * Reads the buffer as an attribute: one element per vertex, or per instance if it is instanced.
   *
   * @returns {Node<any>}
   */
  toAttribute() {
    return /** @type {never} */ (new BufferAttributeNode(this.value, this.bufferType));
  }

  /**
   * @internal Gives an element where WebGL2 has to read it from a texture.
   * @param {NodeBuilder} builder
   * @param {unknown} index
   */
  _element(builder, index) {
    if (builder.isAvailable('storageBuffer')) return undefined;
    if (this.structTypeNode) requireWebGPU(builder, 'A buffer of structs');
    return readThroughTexture(builder, this, index);
  }

  /**
   * @internal Throws unless the current stage may write.
   * @param {NodeBuilder} builder
   */
  _requireWritable(builder) {
    requireWebGPU(builder, 'Writing to a storage buffer');
    const { shaderStage } = builder;
    if (/** @type {WGSLNodeBuilder} */ (builder).getNodeAccess(this, shaderStage) !== 'readOnly')
      return;
    throw createError(
      'NODE_STAGE',
      `This storage buffer is read-only in the ${shaderStage} stage.`,
    );
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    const type = `${this.structTypeNode?.getNodeType(builder) ?? this.bufferType}[0]`;
    if (this.isAtomic && !/^u?int$/.test(this.bufferType) && !this.structTypeNode) {
      throw createError('NODE_TYPE', `Only int and uint can be atomic, not ${this.bufferType}.`);
    }
    const traits = { isPlace: true, isName: true, isPinned: true };
    return operation(
      'storage',
      [],
      '',
      fixedRule(type, [], (args, data, writer) => this.#bind(writer, type), traits),
    );
  }

  /**
   * @param {NodeBuilder} builder
   * @param {string} type
   */
  #bind(builder, type) {
    requireWebGPU(builder, 'A storage buffer as a whole');
    const { shaderStage } = builder;
    const isAtomic = this.isAtomic && !this.structTypeNode;
    // A buffer may be bound for writing only once, so nodes that hold the same one share.
    const holder = builder._bindings.firstHolder(
      /** @type {StorageBufferNode} */ (this),
      `${type} ${isAtomic}`,
    );
    /** @type {NodeResource} */
    const resource = (builder.getDataFromNode(holder, 'vertex').resource ??=
      builder._bindings.addResource({
        name: this.name || 'buffer',
        node: this,
        scope: 'render',
        kind: 'storageBuffer',
        get: getter(holder),
        access: 'read-only',
        type,
        isAtomic,
      }));
    if (/** @type {WGSLNodeBuilder} */ (builder).getNodeAccess(this, shaderStage) !== 'readOnly') {
      Object.assign(resource, { access: 'read-write', node: this });
    }
    if (shaderStage === 'vertex' && (isAtomic || resource.access !== 'read-only')) {
      throw createError('NODE_STAGE', 'The vertex stage cannot read a buffer that is atomic.');
    }
    resource.visibility |= STAGE_BITS[shaderStage];
    return resource.name;
  }

  /** @returns {number} */
  getArrayCount() {
    return this.bufferCount;
  }

  serialize() {
    throw createError(
      'NODE_SERIALIZE',
      'A storage buffer lives on the GPU, and cannot be saved with a graph.',
    );
  }
}
