import { CubeRefractionMapping } from '../../constants.js';
import { viewToWorld } from '../accessors/camera.js';
import { normalView } from '../accessors/normal.js';
import { positionViewDirection } from '../accessors/position.js';
import { input } from '../inputs/uniform.js';
import { vec3 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { reflect, refract } from '../language/math.js';
import { sampleOf } from './texture.js';
import { TextureNode } from './TextureNode.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

/**
 * The line of sight after the surface has mirrored it, in world space.
 *
 * @type {Node<'vec3'>}
 */
export const reflectVector = /* @__PURE__ */ shared(
  () => viewToWorld(reflect(positionViewDirection.negate(), normalView)),
  'reflectVector',
);

/**
 * The line of sight after the surface has bent it by the material's `refractionRatio`, in world space.
 *
 * @type {Node<'vec3'>}
 */
export const refractVector = /* @__PURE__ */ shared(() => {
  const ratio = input(
    'material',
    'float',
    ({ material }) => Reflect.get(material, 'refractionRatio') ?? 0.98,
    'refractionRatio',
  );
  return viewToWorld(refract(positionViewDirection.negate(), normalView, ratio));
}, 'refractVector');

/** @param {TextureNode} node */
const readUpright = (node) => (/** @type {NodeFrame} */ frame) =>
  '_isUnmirrored' in node.value ||
  (frame.pass.conventions.rowsRise && node.value.isRenderTargetTexture);

/** A sample of a cube texture, along a direction in world space. */
export class CubeTextureNode extends TextureNode {
  static get type() {
    return 'CubeTextureNode';
  }

  /** @readonly */
  isCubeTextureNode = true;

  /**
   * @internal Cube faces are laid out for a left-handed world, unless they were drawn bottom row first.
   * @param {NodeBuilder} builder
   * @returns {Node<'vec3'>}
   */
  _coordinates(builder) {
    const bends = this.value.mapping === CubeRefractionMapping;
    const direction = vec3(this.uvNode ?? (bends ? refractVector : reflectVector));
    return builder.watch('render', readUpright(this)) ? direction : direction.mul(vec3(-1, 1, 1));
  }
}

/**
 * Samples a cube texture.
 *
 * @param {Texture | TextureNode} source
 * @param {NodeValue | null} [direction] In world space; by default the reflected or refracted line of sight.
 * @param {NodeValue | null} [level]
 * @param {NodeValue | null} [bias]
 */
export function cubeTexture(source, direction, level, bias) {
  return sampleOf(CubeTextureNode, source, [direction, level, bias]);
}
