import { ConstNode } from '../core/ConstNode.js';
import { operation } from '../core/Node.js';
import { SHAPES, componentCount, plainType, vectorType } from '../core/typeNames.js';
import { spellZero } from './conversion.js';
import { addLine, generate } from './generate.js';
import { setUp } from './setup.js';
import { TextureMethods } from './TextureMethods.js';
/** @import { PlainValue, ScalarType } from '../../../types/nodeRules.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */

/** @param {CodeMethods} methods */
const whole = (methods) => /** @type {NodeBuilder} */ (methods);

/** The methods of a {@link NodeBuilder} that serve your own nodes. */
export class CodeMethods extends TextureMethods {
  /**
   * Data that your nodes share during a build.
   *
   * @type {Record<string, unknown>}
   */
  context = {};

  /** The stage that is being built. */
  getShaderStage() {
    return whole(this).shaderStage;
  }

  /**
   * Tells whether the geometry has an attribute.
   *
   * @param {string} name
   * @returns {boolean}
   */
  hasGeometryAttribute(name) {
    const builder = whole(this);
    return (
      builder.geometry !== null &&
      builder.watch('geometry', (geometry) => geometry.hasAttribute(name))
    );
  }

  /**
   * Gives the code of a constant; zero by default.
   *
   * @param {string} type
   * @param {PlainValue | null} [value]
   * @returns {string}
   */
  generateConst(type, value = null) {
    const builder = whole(this);
    if (value === null) return spellZero(builder, plainType(type));
    return generate(builder, setUp(builder, new ConstNode(value, type)));
  }

  /**
   * Gives a node's own variable, which `getPropertyName()` names.
   *
   * @param {Node} node
   * @param {string | null} [name]
   * @param {string} [type]
   * @returns {Node}
   */
  getVarFromNode(node, name, type = whole(this).typeOf(node)) {
    const data = whole(this).getDataFromNode(node);
    data.variable ??= Object.assign(operation('property', []), {
      name: name ?? '',
      nodeType: type,
    });
    return /** @type {Node} */ (data.variable);
  }

  /**
   * Adds code to the block that is being written.
   *
   * @param {string} code
   */
  addFlowCode(code) {
    if (code.trim()) addLine(whole(this)._unit.block, code.trim());
    return this;
  }

  /**
   * Counts the components of a type.
   *
   * @param {string} type
   */
  getTypeLength(type) {
    return componentCount(plainType(type));
  }

  /**
   * Gives the type with that many components.
   *
   * @param {number} length
   * @param {ScalarType} [scalar]
   * @returns {string}
   */
  getTypeFromLength(length, scalar = 'float') {
    return length > 4 ? `mat${Math.sqrt(length)}` : vectorType(scalar, length);
  }

  /**
   * Gives the type of one component.
   *
   * @param {string} type
   * @returns {ScalarType | null}
   */
  getComponentType(type) {
    return SHAPES.get(plainType(type))?.scalar ?? null;
  }

  /**
   * Tells whether a type is a vector.
   *
   * @param {string} type
   */
  isVector(type) {
    return /^[iub]?vec\d$/.test(type);
  }

  /**
   * Tells whether a type is a matrix.
   *
   * @param {string} type
   */
  isMatrix(type) {
    return /^mat\d$/.test(type);
  }
}
