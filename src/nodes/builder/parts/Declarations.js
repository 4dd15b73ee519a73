import { createError } from '../../../utils/errors.js';
import { perStage } from '../NodeData.js';
/** @import { Node } from '../../core/Node.js' */
/** @import { ShaderStage } from '../../core/ShaderBuild.js' */
/** @import { ShaderFunction } from '../../language/Fn.js' */
/** @import { BuiltFunction } from '../functions.js' */
/** @import { NodeStruct, NodeVarying } from '../NodeBuilder.js' */
/** @import { Names } from './Names.js' */

/** As many as WebGPU allows, and WebGL2 promises. */
const MAX_CLIP_DISTANCES = 8;

/** What a shader declares for itself, outside its main functions. */
export class Declarations {
  #names;
  /** @type {Record<ShaderStage, Map<Node, { name: string, type: string }>>} */
  #properties = perStage(() => new Map());
  /** @type {Record<ShaderStage, Map<ShaderFunction, BuiltFunction | null>>} Null while one is being built. */
  functions = perStage(() => new Map());
  /** @type {Map<string, NodeStruct>} By type, each after those that it holds. */
  structs = new Map();
  /** @type {Map<Node, NodeVarying>} Those that the fragment stage reads. */
  varyings = new Map();
  /** @type {ShaderStage[]} Those that the shader has. */
  stages = ['vertex'];
  /** @type {string[]} The types of the colors. */
  outputs = [];
  /** Whether dual-source blending was turned on. */
  wantsTwoSources = false;
  /** How many the vertex stage writes. */
  clipDistanceCount = 0;
  /** @type {number[] | null} Null unless it is a compute shader. */
  workgroupSize = null;
  /** Whether all invocations of a workgroup must reach some statement. */
  isCollective = false;

  /** @param {Names} names */
  constructor(names) {
    this.#names = names;
  }

  /** Whether the two colors are the two sources of one blend. */
  get blendsTwoSources() {
    return this.wantsTwoSources && this.outputs.length === 2;
  }

  /**
   * Declares a variable of a whole stage, and gives its name.
   *
   * @param {ShaderStage} stage
   * @param {Node} node
   * @param {string} type
   */
  property(stage, node, type) {
    let property = this.#properties[stage].get(node);
    if (!property) {
      property = { name: this.#names.global(node.name || 'property'), type };
      this.#properties[stage].set(node, property);
    }
    return property.name;
  }

  /** @param {ShaderStage} stage */
  propertiesOf(stage) {
    return [...this.#properties[stage].values()];
  }

  /**
   * @param {string} type Of a struct.
   * @param {string} name
   */
  member(type, name) {
    return this.structs.get(type)?.members.get(name);
  }

  /** @param {string} type Of a struct. */
  membersOf(type) {
    return [...(this.structs.get(type)?.members.values() ?? [])];
  }

  /**
   * Makes room for at least this many, and gives how many there are.
   *
   * @param {number} count
   */
  reserveClipDistances(count) {
    if (!(count <= MAX_CLIP_DISTANCES)) {
      throw createError(
        'NODE_LIMIT',
        `A shader has at most ${MAX_CLIP_DISTANCES} clip distances, not ${count}.`,
      );
    }
    return (this.clipDistanceCount = Math.max(this.clipDistanceCount, count));
  }
}
