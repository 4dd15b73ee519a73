import { warnOnce } from '../../utils/errors.js';
import { Node, operation } from '../core/Node.js';
import { plainType, shapeOf, vectorType } from '../core/typeNames.js';
import { fixedRule } from '../rules/values.js';
/** @import { Signatures } from '../../../types/nodeFunctions.js' */
/** @import { NamedType, TypeName } from '../../../types/nodes.js' */
/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { InterleavedBufferAttribute } from '../../core/InterleavedBufferAttribute.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeJSON } from '../core/Node.js' */
/** @import { BuildAttribute } from '../core/ShaderBuild.js' */

/**
 * The type that a shader reads an attribute as, unless it is told another.
 *
 * @param {BufferAttribute | InterleavedBufferAttribute} attribute
 */
export function typeOfAttribute(attribute) {
  const { array, itemSize, normalized } = attribute;
  if (itemSize > 4) return itemSize === 9 ? 'mat3' : 'mat4';
  const kind =
    normalized || 'isFloat16BufferAttribute' in attribute ? 'F' : array.constructor.name[0];
  return vectorType(kind === 'U' ? 'uint' : kind === 'I' ? 'int' : 'float', itemSize);
}

/**
 * A vertex input that is read from what is being drawn. The fragment stage gets it interpolated.
 *
 * @template {TypeName} N
 * @param {N} type
 * @param {BuildAttribute['get']} get
 * @param {string} label
 * @param {boolean} [instanced]
 * @returns {Node<NamedType<N>>}
 */
export function attributeInput(type, get, label, instanced) {
  const { isMatrix } = shapeOf(type);
  const rule = fixedRule(
    type,
    [],
    (args, data, builder) => {
      const steps = instanced || builder.instancedAttributes;
      const name = builder._bindings.addAttribute({ name: label, type, get, instanced: steps });
      return builder._dialect.attribute(name, type);
    },
    { isInput: true, isName: !isMatrix },
  );
  return operation('varying', [operation('attribute', [], '', rule)]).setName(`v_${label}`);
}

/** @param {string} name */
const readPresence = (name) => (/** @type {BufferGeometry} */ geometry) =>
  geometry.attributes[name] !== undefined;

/** @param {string} name */
const readType = (name) => (/** @type {BufferGeometry} */ geometry) =>
  typeOfAttribute(geometry.attributes[name]);

/**
 * @param {string} name
 * @returns {BuildAttribute['get']}
 */
const getter = (name) => (object, geometry) => geometry.attributes[name];

/**
 * An attribute of the geometry. One that is missing reads as zero, with a warning.
 *
 * @extends {Node<'unknown'>}
 */
export class AttributeNode extends Node {
  static get type() {
    return 'AttributeNode';
  }

  /**
   * @param {string} [attributeName]
   * @param {string | null} [nodeType] By default that of the geometry's attribute.
   */
  constructor(attributeName = '', nodeType = null) {
    super(nodeType);
    /** The key in the geometry's `attributes`. */
    this.attributeName = attributeName;
    this.global = true;
  }

  getHash() {
    return `attribute ${this.nodeType} ${this.attributeName}`;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    // Both stages must read the same input.
    return (builder.getDataFromNode(this, 'vertex').input ??= this.#describe(builder));
  }

  /** @param {NodeBuilder} builder */
  #describe(builder) {
    const name = this.attributeName;
    if (!builder.subject('geometry') || !builder.watch('geometry', readPresence(name))) {
      warnOnce(`A shader reads the attribute "${name}", which the geometry lacks.`);
      return operation('convert', [], this.nodeType ?? 'float');
    }
    const type = plainType(this.nodeType ?? builder.watch('geometry', readType(name)));
    return attributeInput(
      type.replace(/^b(ool)?/, (b) => (b === 'b' ? '' : 'float')),
      getter(name),
      name,
    );
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    super.serialize(json);
    json.attributeName = this.attributeName;
  }

  /** @param {NodeJSON} json */
  deserialize(json) {
    super.deserialize(json);
    this.attributeName = json.attributeName;
  }
}

/**
 * Reads an attribute of the geometry by name.
 *
 * @type {Signatures['attribute']}
 */
export const attribute = (/** @type {string} */ name, /** @type {string | null} */ type = null) =>
  /** @type {never} */ (new AttributeNode(name, type));
