import { InstancedBufferAttribute } from '../../core/InstancedBufferAttribute.js';
import { InstancedInterleavedBuffer } from '../../core/InstancedInterleavedBuffer.js';
import { InterleavedBufferAttribute } from '../../core/InterleavedBufferAttribute.js';
import { createError } from '../../utils/errors.js';
import { Node } from '../core/Node.js';
import { componentCount, plainType } from '../core/typeNames.js';
import { attributeInput, typeOfAttribute } from './attribute.js';
/** @import { NamedType, NodeWith, TypeName } from '../../../types/nodes.js' */
/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { InterleavedBuffer } from '../../core/InterleavedBuffer.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */

/** @param {BufferAttributeNode} node */
const getter = (node) => () => node.value;

/**
 * An attribute that belongs to the graph rather than to the geometry.
 *
 * @extends {Node<'unknown'>}
 */
export class BufferAttributeNode extends Node {
  static get type() {
    return 'BufferAttributeNode';
  }

  /**
   * @param {BufferAttribute | InterleavedBufferAttribute} value
   * @param {string | null} [nodeType]
   * @param {boolean} [instanced]
   */
  constructor(value, nodeType, instanced = false) {
    super(plainType(nodeType ?? typeOfAttribute(value)));
    /** May be swapped for another of the same layout. */
    this.value = value;
    /** Whether it advances once per instance, whatever the attribute's class. */
    this.instanced = instanced;
    this.global = true;
  }

  /**
   * Sets the `usage` of the buffer.
   *
   * @param {BufferAttribute['usage']} usage
   */
  setUsage(usage) {
    const { value } = this;
    ('isInterleavedBufferAttribute' in value ? value.data : value).setUsage(usage);
    return this;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    // Both stages must read the same input.
    const data = builder.getDataFromNode(this, 'vertex');
    return (data.input ??= attributeInput(
      `${this.nodeType}`,
      getter(this),
      this.name || 'data',
      this.instanced,
    ));
  }

  serialize() {
    throw createError(
      'NODE_SERIALIZE',
      'A buffer in a graph cannot be saved. Put it in the geometry, and use attribute().',
    );
  }
}

/**
 * Reads one value for each instance from a buffer of its own.
 *
 * @template {TypeName} [N=any]
 * @param {BufferAttribute | InterleavedBufferAttribute | InterleavedBuffer | BufferAttribute['array']} source
 * @param {N | null} [type] Needed unless the source is an attribute.
 * @param {number} [stride] Numbers from one value to the next.
 * @param {number} [offset] Numbers before the first value.
 * @returns {NodeWith<NamedType<N>, BufferAttributeNode>}
 */
export function instancedBufferAttribute(source, type, stride = 0, offset = 0) {
  let attribute;
  if ('itemSize' in source && !(stride || offset)) attribute = source;
  else {
    const size = componentCount(plainType(type));
    if (!size)
      throw createError('NODE_TYPE', 'instancedBufferAttribute() needs a type for bare numbers.');
    if ('isInterleavedBuffer' in source)
      attribute = new InterleavedBufferAttribute(source, size, offset);
    else {
      const array = 'itemSize' in source ? source.array : source;
      attribute =
        stride || offset
          ? new InterleavedBufferAttribute(
              new InstancedInterleavedBuffer(array, stride || size),
              size,
              offset,
            )
          : new InstancedBufferAttribute(array, size);
    }
  }
  return /** @type {never} */ (new BufferAttributeNode(attribute, type, true));
}
