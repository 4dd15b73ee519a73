import { Node } from './Node.js';
import { requireValueType, valueFromJSON, valueToJSON } from './values.js';
/** @import { PlainValue } from '../../../types/nodes.js' */
/** @import { NodeJSON } from './Node.js' */

/** A value that is written into the shader's code. */
export class ConstNode extends Node {
  static get type() {
    return 'ConstNode';
  }

  /**
   * @param {PlainValue} [value]
   * @param {string | null} [nodeType] Without it, a number takes the type of what it is used with.
   */
  constructor(value = 0, nodeType = null) {
    super(nodeType);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isConstNode = true;
    requireValueType(value, 'A constant');
    /** A change shows only after `needsUpdate` is set. */
    this.value = value;
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    json.value = valueToJSON(this.value);
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    this.value = valueFromJSON(json.value);
  }
}
