import { createError } from '../../utils/errors.js';
import { uv } from '../accessors/attributes.js';
import { DIMENSIONS, dimensionIndex } from '../builder/sampling.js';
import { Node, operation } from '../core/Node.js';
import { input } from '../inputs/uniform.js';
import { nodeObject, vec2, vec3 } from '../language/constructors.js';
import { readSize, readTexture } from './access.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeUpdateType } from '../core/constants.js' */
/** @import { NodeJSON, NodeValue } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */
/** @import { BuildResource, InputScope } from '../core/ShaderBuild.js' */

/**
 * Where one of the engine's own texture nodes finds its texture.
 *
 * @typedef {object} TextureSupply
 * @property {InputScope} scope
 * @property {(frame: NodeFrame) => Texture | null | undefined} get
 * @property {BuildResource['dimension']} [dimension] Holds while there is no texture.
 */

/** @param {NodeValue | null | undefined} value */
const toNode = (value) => /** @type {Node | null} */ (nodeObject(value ?? null));

/** @param {TextureNode} node */
const readMatrix = (node) => () => {
  const { value } = node;
  if (value.matrixAutoUpdate) value.updateMatrix();
  return value.matrix;
};

/**
 * A sample of a texture. Its methods give new nodes that follow this node's `value`.
 *
 * @extends {Node<'vec4'>}
 */
export class TextureNode extends Node {
  static get type() {
    return 'TextureNode';
  }

  /**
   * @param {Texture | null} [value]
   * @param {NodeValue | null} [uvNode]
   * @param {NodeValue | null} [levelNode]
   * @param {NodeValue | null} [biasNode]
   */
  constructor(value = null, uvNode = null, levelNode = null, biasNode = null) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isTextureNode = true;
    /** Where to sample; by default the texture's UV channel, through its transform. */
    this.uvNode = toNode(uvNode);
    /** The mip level. */
    this.levelNode = toNode(levelNode);
    /** Added to the mip level that the GPU chooses. */
    this.biasNode = toNode(biasNode);
    /** The depth to compare with. */
    this.compareNode = toNode(null);
    /** The layer of an array texture. */
    this.depthNode = toNode(null);
    /** A shift in texels. */
    this.offsetNode = toNode(null);
    /**
     * How the coordinates change in x and in y.
     *
     * @type {Node[] | null}
     */
    this.gradNode = null;
    /** False reads one texel, at integer coordinates. */
    this.sampler = true;
    /** Whether the texture's transform applies; by default, if the node was made without coordinates. */
    this.updateMatrix = uvNode === null;
    /**
     * The node that holds the texture, if another does.
     *
     * @type {TextureNode | null}
     */
    this.referenceNode = null;
    /** @internal Unused when there is a reference. */
    this._value = /** @type {Texture} */ (value);
    /**
     * @internal Replaces `value`.
     * @type {TextureSupply | null}
     */
    this._supply = null;
  }

  /**
   * The texture, which may be swapped at any time.
   *
   * @returns {Texture}
   */
  get value() {
    return (this.referenceNode ?? this)._value;
  }

  set value(value) {
    (this.referenceNode ?? this)._value = value;
  }

  /**
   * @param {(frame: NodeFrame, node: any) => unknown} callback
   * @param {NodeUpdateType} updateType
   * @returns {this}
   */
  onUpdate(callback, updateType) {
    /** @param {NodeFrame} frame */
    const update = (frame) => {
      const result = /** @type {Texture | undefined} */ (callback.call(this, frame, this));
      if (result?.isTexture) this.value = result;
      return result;
    };
    // The node that holds the texture decides how often it is bound.
    Node.prototype.onUpdate.call(this.referenceNode ?? this, update, updateType);
    return this;
  }

  /**
   * Gives a node that samples in the same way.
   *
   * @returns {this}
   */
  clone() {
    // A subclass may need arguments, so its constructor is left out.
    const copy = Object.setPrototypeOf(new TextureNode(), Object.getPrototypeOf(this));
    const { id, _uuid, _updates, updateType, updateBeforeType, updateAfterType } = copy;
    const own = { id, _uuid, _updates, updateType, updateBeforeType, updateAfterType };
    return Object.assign(copy, this, own, { referenceNode: this.referenceNode ?? this });
  }

  /**
   * Samples at other coordinates.
   *
   * @param {NodeValue} uvNode
   */
  sample(uvNode) {
    return Object.assign(this.clone(), { uvNode: toNode(uvNode) });
  }

  /**
   * Sets `updateMatrix`.
   *
   * @param {boolean} value
   */
  setUpdateMatrix(value) {
    this.updateMatrix = value;
    return this;
  }

  /**
   * Reads one texel, without filtering.
   *
   * @param {NodeValue} texel
   */
  load(texel) {
    return Object.assign(this.sample(texel), { sampler: false });
  }

  /**
   * Samples at a mip level.
   *
   * @param {NodeValue} level
   */
  level(level) {
    return Object.assign(this.clone(), { levelNode: toNode(level) });
  }

  /**
   * Adds to the mip level that the GPU chooses.
   *
   * @param {NodeValue} bias
   */
  bias(bias) {
    return Object.assign(this.clone(), { biasNode: toNode(bias) });
  }

  /**
   * Chooses the mip level by how the coordinates change from pixel to pixel.
   *
   * @param {NodeValue} x
   * @param {NodeValue} y
   */
  grad(x, y) {
    return Object.assign(this.clone(), { gradNode: [toNode(x), toNode(y)] });
  }

  /**
   * Compares a depth with a depth texture, giving a float from 0 to 1.
   *
   * @param {NodeValue} depth
   * @returns {Node<'float'>}
   */
  compare(depth) {
    return /** @type {never} */ (Object.assign(this.clone(), { compareNode: toNode(depth) }));
  }

  /**
   * Chooses the layer of an array texture.
   *
   * @param {NodeValue} layer
   */
  depth(layer) {
    return Object.assign(this.clone(), { depthNode: toNode(layer) });
  }

  /**
   * Shifts the sample by whole texels.
   *
   * @param {NodeValue} texels
   */
  offset(texels) {
    return Object.assign(this.clone(), { offsetNode: toNode(texels) });
  }

  /**
   * Gives the shader code for the size of a mip level, in texels.
   *
   * @param {NodeValue} [level]
   * @returns {Node<any>}
   */
  size(level = 0) {
    return operation('textureSize', [this.sample(0), level], '', TEXTURE_SIZE);
  }

  /**
   * @internal The coordinates to sample at.
   * @param {NodeBuilder} builder
   * @returns {Node<'vec2'> | Node<'vec3'>}
   */
  _coordinates(builder) {
    const { uvNode, value } = this;
    const point = /** @type {Node<'vec2'>} */ (uvNode ?? uv(value.channel));
    if (!this.updateMatrix) return point;
    if (uvNode && !(this.sampler && DIMENSIONS[dimensionIndex(value)][0] === '2')) return point;
    const holder = this.referenceNode ?? this;
    /** @type {Node<'mat3'>} */
    const matrix = (builder.getDataFromNode(holder, 'vertex').matrix ??= input(
      'render',
      'mat3',
      readMatrix(holder),
      'uvTransform',
    ));
    return matrix.mul(vec3(vec2(point), 1)).xy;
  }

  /**
   * @param {NodeBuilder} builder
   * @returns {Node<any>}
   */
  setup(builder) {
    if (!this._supply && !this.value?.isTexture) {
      throw createError('NODE_TYPE', `A texture node needs a Texture, but holds ${this.value}.`);
    }
    if (this.referenceNode) builder.addNode(this.referenceNode);
    return readTexture(builder, this, this._coordinates(builder));
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    if (!this.sampler) json.sampler = false;
    json.updateMatrix = this.updateMatrix;
    if (this.referenceNode) return;
    json.meta.textures ??= {};
    json.meta.images ??= {};
    json.value = this.value.toJSON(/** @type {never} */ (json.meta)).uuid;
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    this.sampler = json.sampler ?? true;
    this.updateMatrix = json.updateMatrix ?? !this.uvNode;
    if (this.referenceNode) return;
    this.value = json.meta.textures[json.value];
    if (!this.value) throw createError('NODE_JSON', `The texture ${json.value} is missing.`);
  }
}

/** @type {import('../builder/NodeData.js').Rule} */
export const TEXTURE_SIZE = {
  resolve: ({ node: { args } }, builder) =>
    readSize(builder, /** @type {TextureNode} */ (args[0]), args[1]),
};
