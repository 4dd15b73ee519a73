import { createError } from '../../utils/errors.js';
import { normalWorld } from '../accessors/normal.js';
import { NodeUpdateType } from '../core/constants.js';
import { Node } from '../core/Node.js';
import { float, vec3 } from '../language/constructors.js';
import { overriding, shared } from '../language/context.js';
import { reflectVector } from '../textures/cubeTexture.js';
import { textureInput } from '../textures/texture.js';
import { prefilteredOf, samplePrefiltered } from './prefiltered.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeJSON, NodeValue } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

const askedDirection = /* @__PURE__ */ shared(() => normalWorld);
const askedRoughness = /* @__PURE__ */ shared(() => float(0));

/** Reads an environment as a surface of some roughness reflects it. */
export class PMREMNode extends Node {
  static get type() {
    return 'PMREMNode';
  }

  /**
   * @param {Texture} value
   * @param {NodeValue | null} [uvNode]
   * @param {NodeValue | null} [levelNode]
   */
  constructor(value, uvNode = null, levelNode = null) {
    super('vec3');
    /** A panorama, a cube or a result of {@link PMREMGenerator}; it may be swapped at any time. */
    this.value = value;
    /** The world-space direction; null leaves it to the material or background. */
    this.uvNode = uvNode === null ? null : vec3(uvNode);
    /** The roughness; null leaves it to the material or background. */
    this.levelNode = levelNode === null ? null : float(levelNode);
    this.updateBeforeType = NodeUpdateType.RENDER;
  }

  /** @param {NodeFrame} frame */
  updateBefore(frame) {
    frame.renderer._prefilter(this.value);
  }

  /**
   * @param {NodeBuilder} builder
   * @returns {Node}
   */
  setup(builder) {
    const map = textureInput('render', () => prefilteredOf(this.value), 'pmrem', 'cube');
    const direction = this.uvNode ?? askedDirection;
    return samplePrefiltered(builder, map, direction, this.levelNode ?? askedRoughness);
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    const { meta } = json;
    meta.textures ??= {};
    meta.images ??= {};
    json.value = this.value.toJSON(/** @type {never} */ (meta)).uuid;
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    this.value = json.meta.textures[json.value];
    if (!this.value) throw createError('NODE_JSON', `The texture ${json.value} is missing.`);
  }
}

/**
 * Reads an environment texture, blurred as by a surface of the given roughness.
 *
 * @param {Texture} texture
 * @param {NodeValue | null} [direction] In world space.
 * @param {NodeValue | null} [roughness]
 * @returns {PMREMNode & Node<'vec3'>}
 */
export function pmremTexture(texture, direction, roughness) {
  return /** @type {PMREMNode & Node<'vec3'>} */ (new PMREMNode(texture, direction, roughness));
}

/**
 * Evaluates an environment or background node for one direction and roughness.
 *
 * @param {Node} node
 * @param {Node<'vec3'>} direction
 * @param {NodeValue} roughness
 * @returns {Node}
 */
export function lookAlong(node, direction, roughness) {
  return overriding(node, [
    [askedDirection, direction],
    [reflectVector, direction],
    [askedRoughness, float(roughness)],
  ]);
}
