import { createError } from '../../utils/errors.js';
import { keepReal } from '../builder/keys/Recording.js';
import { Node } from '../core/Node.js';
import { componentCount, plainType } from '../core/typeNames.js';
import { textureInput } from '../textures/texture.js';
import { uv } from '../accessors/attributes.js';
import { input } from './uniform.js';
/** @import { NamedType, NodeWith, TypeName } from '../../../types/nodes.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeJSON } from '../core/Node.js' */

/**
 * A property of a JavaScript object, as a uniform or a texture.
 *
 * @extends {Node<'unknown'>}
 */
export class ReferenceNode extends Node {
  static get type() {
    return 'ReferenceNode';
  }

  /**
   * @param {string} [property]
   * @param {string} [uniformType]
   * @param {object | null} [object]
   */
  constructor(property = '', uniformType = 'float', object = null) {
    super();
    /** A path, such as `userData.speed`. */
    this.property = property;
    /** The type of the value, or `texture`. */
    this.uniformType = uniformType;
    /** What holds the property; null for the object that is drawn. */
    this.object = object;
    this.global = true;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    return (builder.getDataFromNode(this, 'vertex').input ??= this.#describe(builder));
  }

  /**
   * @internal Reads one element, if the property is an array.
   * @param {NodeBuilder} builder
   * @param {Node<'int' | 'uint'>} index
   * @returns {Node | undefined}
   */
  _element(builder, index) {
    const source = /** @type {Node} */ (this.setup(builder));
    return builder.typeOf(source).endsWith(']') ? source.element(index) : undefined;
  }

  /** @param {NodeBuilder} builder */
  #describe(builder) {
    // Its value is read at each draw, so only its identity belongs in the shader's key.
    this.object = keepReal(this.object);
    const path = this.property.split('.');
    /** @param {{ object: object | null }} frame */
    const get = (frame) => {
      /** @type {any} */
      let value = this.object ?? frame.object;
      for (let i = 0; i < path.length; i++) value = value?.[path[i]];
      return value;
    };
    const scope = this.object ? 'render' : 'object';
    const name = this.name || path[path.length - 1];
    if (this.uniformType === 'texture') return textureInput(scope, get, name).sample(uv());
    const first = get({ object: builder.subject('object') });
    // Bare numbers under a vector's type are its components.
    const isList =
      Array.isArray(first) &&
      (typeof first[0] === 'object' || componentCount(plainType(this.uniformType)) === 1);
    const count = isList
      ? builder.watch(scope, (/** @type {object} */ object) => get({ object })?.length)
      : 0;
    return input(scope, this.uniformType, get, name, count);
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    if (this.object)
      throw createError(
        'NODE_SERIALIZE',
        `The object that holds "${this.property}" cannot be saved with a graph.`,
      );
    super.serialize(json);
    Object.assign(json, { property: this.property, uniformType: this.uniformType });
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    Object.assign(this, { property: `${json.property}`, uniformType: `${json.uniformType}` });
  }
}

/**
 * Follows a property of an object, by default of the one that is drawn.
 *
 * @template {TypeName} N
 * @param {string} property A path, such as `userData.speed`.
 * @param {N} type Or `texture`.
 * @param {object | null} [object]
 * @returns {NodeWith<N extends 'texture' ? 'vec4' : NamedType<N>, ReferenceNode>}
 */
export function reference(property, type, object) {
  return /** @type {never} */ (new ReferenceNode(property, type, object));
}
