import { Node } from './Node.js';

/** A node whose generated code is kept in a variable when it is used more than once. */
export class TempNode extends Node {
  /** @param {string | null} [nodeType] The type of the result, such as `vec3`. */
  constructor(nodeType) {
    super(nodeType);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isTempNode = true;
  }

  static get type() {
    return 'TempNode';
  }
}
