import { shapeOf } from '../../core/typeNames.js';
import { STAGE_BITS, placeUniform } from '../bindings.js';
/** @import { Node } from '../../core/Node.js' */
/** @import { BuildAttribute, BuildUniform, InputScope, ShaderStage } from '../../core/ShaderBuild.js' */
/** @import { NodeResource, NodeUniform } from '../bindings.js' */
/** @import { ShaderKey } from '../keys/ShaderKey.js' */
/** @import { Names } from './Names.js' */

/**
 * @param {{ value: unknown }} a
 * @param {{ value: unknown }} b
 */
const sameValue = (a, b) => () => a.value === b.value;

/** What the renderer must supply to a shader: attributes, uniforms, textures and buffers. */
export class Bindings {
  #names;
  #key;
  /** @type {Map<Node, NodeUniform>} */
  #uniforms = new Map();
  /** @type {{ node: { value: unknown }, use: string }[]} */
  #holders = [];
  /** The next free binding of group 1. */
  #count = 0;
  /** @type {BuildAttribute[]} In the order of their locations. */
  attributes = [];
  /** @type {NodeResource[]} Textures and storage. */
  resources = [];
  /** @type {Record<InputScope, { size: number, uniforms: NodeUniform[] }>} */
  blocks = {
    render: { size: 0, uniforms: [] },
    material: { size: 0, uniforms: [] },
    object: { size: 0, uniforms: [] },
  };

  /**
   * @param {Names} names
   * @param {ShaderKey} key
   */
  constructor(names, key) {
    this.#names = names;
    this.#key = key;
  }

  /**
   * Gives an attribute its location, unless it has one, and gives its name.
   *
   * @param {Omit<BuildAttribute, 'location'>} attribute Its name is only a wish.
   */
  addAttribute({ name: label, type, get, instanced }) {
    const known = this.attributes.find((other) => other.get === get);
    if (known) return known.name;
    const last = this.attributes.at(-1);
    const location = last
      ? last.location + (last.type[0] === 'm' ? shapeOf(last.type).size : 1)
      : 0;
    const name = this.#names.global(label);
    this.attributes.push({ name, type, get, location, instanced });
    return name;
  }

  /** @param {Node} node */
  uniformOf(node) {
    return this.#uniforms.get(node);
  }

  /**
   * @param {Node} node
   * @param {InputScope} scope
   * @param {Omit<BuildUniform, 'offset'>} slot Its name is only a wish.
   * @param {number} limit The most bytes that the block may take.
   */
  addUniform(node, scope, slot, limit) {
    slot.name = this.#names.uniform(slot.name);
    const uniform = placeUniform(this.blocks[scope], scope, slot, limit);
    this.#uniforms.set(node, uniform);
    return uniform;
  }

  /**
   * @param {Pick<NodeResource, 'name' | 'scope' | 'kind' | 'get' | 'node'> & Partial<NodeResource>} resource
   * @returns {NodeResource}
   */
  addResource(resource) {
    /** @type {Omit<NodeResource, 'name' | 'scope' | 'kind' | 'get' | 'node'>} */
    const defaults = {
      binding: this.#count++,
      samplerBinding: -1,
      sampler: '',
      dimension: '2d',
      sampleType: 'unfilterable-float',
      samplerType: null,
      access: null,
      format: null,
      visibility: 0,
      type: '',
    };
    const added = Object.assign(defaults, resource);
    added.name = this.#names.global(added.name);
    this.resources.push(added);
    return added;
  }

  /** @param {string} name */
  resourceNamed(name) {
    return this.resources.find((resource) => resource.name === name);
  }

  /** @param {ShaderStage} stage */
  resourcesOf(stage) {
    return this.resources.filter(({ visibility }) => visibility & STAGE_BITS[stage]);
  }

  /**
   * Binds a texture's sampler apart from it, and gives its name.
   *
   * @param {NodeResource} resource
   */
  samplerOf(resource) {
    if (resource.samplerBinding < 0) resource.samplerBinding = this.#count++;
    return (resource.sampler ||= this.#names.global(`${resource.name}_sampler`));
  }

  /**
   * Gives the first node of the build that holds the same texture or buffer, so that both take one
   * binding for as long as they do.
   *
   * @template {{ value: unknown }} T
   * @param {T} node
   * @param {string} use Nodes share only within one use.
   * @returns {T}
   */
  firstHolder(node, use) {
    const first = this.#holders.find(
      (other) => other.use === use && other.node.value === node.value,
    );
    if (!first) this.#holders.push({ node, use });
    if (!first || first.node === node) return node;
    this.#key.watch('render', sameValue(first.node, node));
    return /** @type {T} */ (first.node);
  }
}
