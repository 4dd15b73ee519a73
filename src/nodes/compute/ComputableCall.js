import { withoutInputs } from '../core/values.js';
import { CallNode } from '../language/CallNode.js';
import { ComputeNode } from './ComputeNode.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */

/** A call of a user's function, which can become a compute shader. */
export class ComputableCall extends CallNode {
  /**
   * @internal The callback may take a list or an object apart, whichever way it was called.
   * @param {unknown[]} inputs
   * @param {NodeBuilder} builder
   * @returns {unknown}
   */
  _positional(inputs, builder) {
    if (!inputs.length) return withoutInputs(builder);
    /** @type {string[]} */
    const names = [];
    return new Proxy(inputs, {
      get(list, key) {
        if (typeof key === 'symbol' || /^(\d+|length)$/.test(key)) return Reflect.get(list, key);
        // Names take the arguments in the order in which they are read.
        if (!names.includes(key)) names.push(key);
        return list[names.indexOf(key)];
      },
    });
  }

  /**
   * @param {number} count
   * @param {number[]} [workgroupSize]
   */
  compute(count, workgroupSize) {
    return new ComputeNode(this, count, workgroupSize);
  }

  /** @param {number[]} [workgroupSize] */
  computeKernel(workgroupSize) {
    return new ComputeNode(this, null, workgroupSize);
  }
}
