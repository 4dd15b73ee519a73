import { SHAPES, componentCount, plainType, vectorType } from '../core/typeNames.js';
import { convert } from './conversion.js';
import { addLine } from './generate.js';
import { ShaderKey } from './keys/ShaderKey.js';
import { Bindings } from './parts/Bindings.js';
import { Declarations } from './parts/Declarations.js';
import { Names } from './parts/Names.js';
import { Scopes } from './parts/Scopes.js';
/** @import { ScalarType } from '../../../types/nodeRules.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { Dialect, Spelling } from './Spelling.js' */

/** The builder of each language brings these methods. */
const SpellingMethods = /** @type {new () => Spelling} */ (/** @type {unknown} */ (class {}));

/** The methods of a {@link NodeBuilder} that write shader code, and need no node for it. */
export class CodeMethods extends SpellingMethods {
  constructor() {
    super();
    /**
     * The stage that is being built.
     *
     * @type {ShaderStage}
     */
    this.shaderStage = 'vertex';
    /** @internal */
    this._scopes = new Scopes();
    /** @internal */
    this._names = new Names(this._scopes);
    /** @internal */
    this._key = new ShaderKey(this._scopes);
    /** @internal */
    this._bindings = new Bindings(this._names, this._key);
    /** @internal */
    this._declarations = new Declarations(this._names);
    /**
     * @internal Set by the builder of each language.
     * @type {Dialect}
     */
    this._dialect = /** @type {never} */ (null);
  }

  /** The stage that is being built. */
  getShaderStage() {
    return this.shaderStage;
  }

  /**
   * Converts code from one type to another.
   *
   * @param {string} code
   * @param {string} from
   * @param {string | null} [to]
   * @returns {string}
   */
  format(code, from, to) {
    if (!to || to === 'void') return code;
    return convert(this, code, plainType(from), plainType(to), true);
  }

  /**
   * Adds a statement to the block that is being written.
   *
   * @param {string} code
   */
  addLineFlowCode(code) {
    if (code) addLine(this._scopes.unit.block, /[;}]\s*$/.test(code) ? code : `${code};`);
    return this;
  }

  /**
   * Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
   *
   * @param {string} name
   * @returns {boolean}
   */
  isAvailable(name) {
    if (/^(glsl|wgsl|storageBuffer|swizzleAssign)$/.test(name))
      return this._dialect.abilities.includes(name);
    const feature = name.replace(/[A-Z]|_/g, (c) => `-${c === '_' ? '' : c.toLowerCase()}`);
    return (
      this._key.renderer?.hasFeature(feature === 'clip-distance' ? `${feature}s` : feature) ?? false
    );
  }

  /**
   * Adds code to the block that is being written.
   *
   * @param {string} code
   */
  addFlowCode(code) {
    if (code.trim()) addLine(this._scopes.unit.block, code.trim());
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
