import { createError } from '../../utils/errors.js';
import { readUniform } from '../builder/bindings.js';
import { Node, operation } from '../core/Node.js';
import { plainType, shapeOf } from '../core/typeNames.js';
import { requireValueType, valueFromJSON, valueToJSON } from '../core/values.js';
import { fixedRule } from '../rules/values.js';
import { objectEntry } from './builtin.js';
/** @import { PlainValue } from '../../../types/nodes.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeUpdateType } from '../core/constants.js' */
/** @import { NodeJSON, OperationNode } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */
/** @import { InputScope } from '../core/ShaderBuild.js' */

/**
 * A value that JavaScript may change between draws, without a new shader.
 *
 * @template [V=any]
 * @extends {Node<'unknown'>}
 */
export class UniformNode extends Node {
  static get type() {
    return 'UniformNode';
  }

  /**
   * @param {V} value
   * @param {string | null} [nodeType] By default that of the value.
   */
  constructor(value, nodeType = null) {
    super(nodeType);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isUniformNode = true;
    /** Read before each draw. */
    this.value = value;
    this.global = true;
    /** @internal The length, if it is an array. */
    this._count = 0;
    /**
     * @internal Set by the engine's own inputs.
     * @type {InputScope | null}
     */
    this._scope = null;
    /**
     * @internal Gives the value to upload.
     * @type {(frame: NodeFrame) => unknown}
     */
    this._get = () => this.value;
  }

  /** The `value` of a `uniformArray()`. */
  get array() {
    return this.value;
  }

  set array(values) {
    this.value = values;
  }

  /**
   * @param {(frame: NodeFrame, node: any) => unknown} callback
   * @param {NodeUpdateType} updateType
   */
  onUpdate(callback, updateType) {
    return super.onUpdate((frame) => {
      const value = callback.call(this, frame, this);
      if (value !== undefined) this.value = /** @type {V} */ (value);
    }, updateType);
  }

  /**
   * @internal The block that holds it; a compute shader has only one.
   * @param {NodeBuilder} builder
   * @returns {InputScope}
   */
  _scopeIn({ shaderStage }) {
    if (shaderStage === 'compute') return 'render';
    return this._scope ?? (this.getUpdateType() === 'object' ? 'object' : 'render');
  }

  /**
   * @internal The value, or one element of an array.
   * @param {NodeBuilder} builder
   * @param {unknown} [index]
   * @returns {Node}
   */
  _read(builder, index) {
    const sample = this._count ? /** @type {unknown[]} */ (this.value)?.[0] : this.value;
    const type = plainType(this.nodeType ?? requireValueType(sample, 'uniform()'));
    if (!shapeOf(type)) throw createError('NODE_TYPE', `A uniform cannot hold a ${type}.`);
    const isOwn = this._scopeIn(builder) === 'object';
    const rule = fixedRule(
      type,
      ['uint', 'uint'],
      ([entry, at], data, writer) =>
        readUniform(writer, writer.getUniformFromNode(this, type), entry, at ?? ''),
      { isTight: true, isName: !isOwn && !this._count },
    );
    const entry = isOwn ? objectEntry : 0;
    return operation('uniform', index === undefined ? [entry] : [entry, index], '', rule);
  }

  /**
   * @internal The elements of an array lie padded in their block.
   * @param {NodeBuilder} builder
   * @param {unknown} index
   */
  _element(builder, index) {
    return this._count ? this._read(builder, index) : undefined;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    if (!this._count) return this._read(builder);
    const first = this._read(builder, 0);
    // Most arrays are only indexed, so the whole is put together when code asks for it.
    const element = builder.typeOf(first);
    const type = `${element}[${this._count}]`;
    const rule = fixedRule(type, ['uint'], ([entry], data, writer) => {
      const uniform = writer.getUniformFromNode(this, element);
      const parts = Array.from({ length: this._count }, (_, i) =>
        readUniform(writer, uniform, entry, `${i}u`),
      );
      return `${writer.getType(type)}(${parts.join(', ')})`;
    });
    return operation('uniform', /** @type {OperationNode} */ (first).args.slice(0, 1), '', rule);
  }

  /** @param {NodeBuilder} builder */
  getNodeType(builder) {
    if (!this._count) return super.getNodeType(builder);
    return `${builder.typeOf(this._read(builder, 0))}[${this._count}]`;
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    // One of the engine's own is saved by name, as accessors are.
    if (this._scope) return void (json.type = 'AccessorNode');
    const value = /** @type {PlainValue | PlainValue[]} */ (this.value);
    json.value = this._count
      ? Array.from(/** @type {PlainValue[]} */ (value), valueToJSON)
      : valueToJSON(/** @type {PlainValue} */ (value));
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    const isArray = Array.isArray(json.value);
    this.value = /** @type {V} */ (
      isArray ? json.value.map(valueFromJSON) : valueFromJSON(json.value)
    );
    this._count = isArray ? json.value.length : 0;
  }
}
