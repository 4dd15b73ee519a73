import { CallNode } from '../language/CallNode.js';
import { ComputeNode } from './ComputeNode.js';

/** A call of a user's function, which can become a compute shader. */
export class ComputableCall extends CallNode {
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
