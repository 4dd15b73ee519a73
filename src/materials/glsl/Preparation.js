import { NodeUpdateType } from '../../nodes/core/constants.js';
import { Node } from '../../nodes/core/Node.js';
import { CUBE, updateCube } from './environment.js';
import { lightsOf, updatePointShadows } from './lightUniforms.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Facts } from './builtInUniforms.js'
 * @import { ProgramText } from './GlslProgram.js'
 * @import { WatchFunction } from './subjects.js'
 */

/** Draws a texture that a shader reads, before its first draw of a pass. */
class Preparation extends Node {
  #task;

  /** @param {(frame: NodeFrame) => void} task */
  constructor(task) {
    super();
    this.#task = task;
    this.updateBeforeType = NodeUpdateType.RENDER;
  }

  /** @param {NodeFrame} frame */
  updateBefore(frame) {
    this.#task(frame);
  }
}

/** @param {NodeFrame} frame */
const readPointShadows = (frame) => lightsOf(frame).counts.numPointLightShadows > 0;

/**
 * @param {ProgramText} text
 * @param {Facts} facts
 * @param {WatchFunction} watch
 * @returns {Node[]}
 */
export function listPreparations({ vertex, fragment }, { environment, isLit }, watch) {
  const readsCubes = vertex.words.has('pointShadowMap') || fragment.words.has('pointShadowMap');
  return [
    ...(environment === CUBE ? [updateCube] : []),
    ...(isLit && readsCubes && watch('render', readPointShadows) ? [updatePointShadows] : []),
  ].map((task) => new Preparation(task));
}
