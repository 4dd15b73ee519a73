import { Node } from './Node.js';

/** A node whose generated code is kept in a variable when it is used more than once. */
export class TempNode extends Node {
  static get type() {
    return 'TempNode';
  }

  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isTempNode = true;
}
