import { requireFeature } from '../builder/features.js';
import { NodeBuilder } from '../builder/NodeBuilder.js';
import { perStage } from '../builder/NodeData.js';
import { SHAPES, arrayParts, plainType, shapeOf } from '../core/typeNames.js';
import {
  assemble,
  declareAttributes,
  declareUniforms,
  listMembers,
  storedType,
} from './declarations.js';
import { createDialect, instanceCounter, list, table } from './dialect.js';
import { flooredModulo, inverseFunction } from './helpers.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeStruct } from '../builder/NodeBuilder.js' */
/** @import { OptionalCode } from '../builder/TextureMethods.js' */
/** @import { NodeAccess } from '../core/constants.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */

/**
 * A storage buffer or a storage texture.
 *
 * @typedef {Node & { access: NodeAccess, isAtomic?: boolean, isStorageTextureNode?: boolean }} StorageNode
 */

/**
 * A stage's inputs, or the results of the fragment (`output`) or vertex stage.
 *
 * @typedef {ShaderStage | 'output' | 'vertexOutput'} BuiltinPlace
 */

/** @type {Record<string, string>} */
const SCALARS = { float: 'f32', int: 'i32', uint: 'u32', bool: 'bool' };

/** @type {Record<string, string>} */
const METHODS = { dFdx: 'dpdx', dFdy: 'dpdy' };

/** The directives that need a feature of the device. */
const GATED = /^(f16|subgroups|subgroups_f16|clip_distances|dual_source_blending|primitive_index)$/;

/**
 * @param {string} texel
 * @param {OptionalCode} [offset]
 */
const shifted = (texel, offset) => (offset ? `${texel} + ${offset}` : texel);

/**
 * Builds shaders in WGSL. Derivatives and samples are allowed in any branch; where neighboring
 * pixels branch apart they are undefined, as in GLSL.
 *
 * @example
 * import { BoxGeometry, Mesh, MeshNormalMaterial, WGSLNodeBuilder } from 'trefoil3d';
 *
 * const mesh = new Mesh(new BoxGeometry(), new MeshNormalMaterial());
 * console.log(new WGSLNodeBuilder(mesh, null).build().fragmentShader);
 */
export class WGSLNodeBuilder extends NodeBuilder {
  /**
   * @param {Object3D | null} [object]
   * @param {Renderer | null} [renderer] Supplies the device's features.
   */
  constructor(object, renderer) {
    super(object, renderer);
    this.isWGSL = true;
    /**
     * The built-in values in use, by where they are declared and by name.
     *
     * @type {Record<BuiltinPlace, Map<string, { name: string, property: string, type: string }>>}
     */
    this.builtins = { ...perStage(() => new Map()), output: new Map(), vertexOutput: new Map() };
    /**
     * The arrays that a workgroup or an invocation holds, by name.
     *
     * @type {Map<string, { name: string, scope: string, bufferType: string, bufferCount: number, isAtomic?: boolean }>}
     */
    this.scopedArrays = new Map();
    /** Where each block of uniforms is bound, in all stages. */
    this.uniformGroupsBindings = {
      render: { group: 0, binding: 0 },
      material: { group: 0, binding: 1 },
    };
    /** @internal */
    this._dialect = createDialect(this);
  }

  /** Puts together the source of each stage. */
  buildCode() {
    for (const stage of this._declarations.stages) this[`${stage}Shader`] = assemble(this, stage);
  }

  /**
   * Gives the shader code for a type.
   *
   * @param {string} type
   * @returns {string}
   */
  getType(type) {
    const shape = SHAPES.get(plainType(type));
    if (!shape) {
      const array = arrayParts(type);
      if (array) return this.generateArrayDeclaration(array.element, array.count);
      return this._declarations.structs.get(type)?.name ?? type;
    }
    const { scalar, size, isMatrix } = shape;
    if (size === 1) return SCALARS[scalar];
    if (isMatrix) return `mat${size}x${size}f`;
    return scalar === 'bool' ? `vec${size}<bool>` : `vec${size}${scalar[0]}`;
  }

  /**
   * Gives the shader code for an array type.
   *
   * @param {string} type
   * @param {number} count Zero if a buffer decides it.
   * @returns {string}
   */
  generateArrayDeclaration(type, count) {
    return `array<${this.getType(type)}${count ? `, ${count}` : ''}>`;
  }

  /**
   * Declares a variable.
   *
   * @param {string} type
   * @param {string} name
   * @param {number | null} [count] Makes it an array.
   */
  getVar(type, name, count) {
    return `var ${name}: ${count ? this.generateArrayDeclaration(type, count) : this.getType(type)}`;
  }

  /**
   * Declares the variables that all functions of a stage share.
   *
   * @param {ShaderStage} shaderStage
   */
  getVars(shaderStage) {
    return this._declarations
      .propertiesOf(shaderStage)
      .map(({ type, name }) => `${this.getVar(type, name).replace('var', 'var<private>')};`)
      .join('\n');
  }

  /**
   * Names a built-in function, and declares it if the language lacks it.
   *
   * @param {string} method
   * @param {string | null} [type] The type of the first operand.
   * @returns {string}
   */
  getMethod(method, type) {
    return method === 'inverse' && type ? inverseFunction(this, type) : (METHODS[method] ?? method);
  }

  /**
   * Names the function that replaces an operator, if one is needed.
   *
   * @param {string} op
   * @param {string} [type] The type of the operands.
   * @returns {string | null}
   */
  getFunctionOperator(op, type = 'float') {
    return op === '%' && shapeOf(type).scalar === 'float' ? flooredModulo(this, type) : null;
  }

  /**
   * Gives the shader code that chooses between two values.
   *
   * @param {string} condition
   * @param {string} ifTrue
   * @param {string} ifFalse
   */
  getTernary(condition, ifTrue, ifFalse) {
    return `select(${ifFalse}, ${ifTrue}, ${condition})`;
  }

  /**
   * Names the function that reads bits as another type.
   *
   * @param {string} type
   */
  getBitcastMethod(type) {
    return `bitcast<${this.getType(type)}>`;
  }

  /**
   * Names the function that packs two floats into an integer.
   *
   * @param {string} encoding `snorm`, `unorm` or `float16`.
   */
  getFloatPackingMethod(encoding) {
    return `pack2x16${encoding.replace('16', '')}`;
  }

  /**
   * Names the function that unpacks two floats from an integer.
   *
   * @param {string} encoding `snorm`, `unorm` or `float16`.
   */
  getFloatUnpackingMethod(encoding) {
    return `un${this.getFloatPackingMethod(encoding)}`;
  }

  /** Tells whether pixels are counted from the bottom, which they never are in WGSL. */
  isFlipY() {
    return false;
  }

  /**
   * Declares a built-in value, and gives the name that it has in the main function.
   *
   * @param {string} name Its name in WGSL.
   * @param {string} property The name to give it, unless it has one.
   * @param {string} type
   * @param {BuiltinPlace} [shaderStage]
   * @returns {string}
   */
  getBuiltin(name, property, type, shaderStage = this.shaderStage) {
    if (!this.hasBuiltin(name, shaderStage))
      this.builtins[shaderStage].set(name, { name, property, type });
    return /** @type {string} */ (this.builtins[shaderStage].get(name)?.property);
  }

  /**
   * Tells whether a built-in value is declared.
   *
   * @param {string} name
   * @param {BuiltinPlace} [shaderStage]
   */
  hasBuiltin(name, shaderStage = this.shaderStage) {
    return this.builtins[shaderStage].has(name);
  }

  /**
   * Lists the declarations of the built-in values.
   *
   * @param {BuiltinPlace} shaderStage
   */
  getBuiltins(shaderStage) {
    return listMembers(
      [...this.builtins[shaderStage].values()].map(
        ({ name, property, type }) => `@builtin(${name}) ${property}: ${this.getType(type)}`,
      ),
    );
  }

  /** Gives the shader code for the vertex index. */
  getVertexIndex() {
    return this.getBuiltin('vertex_index', 'tf_vertex', 'uint');
  }

  /**
   * Gives the shader code for the instance index, or for a compute invocation's index in its
   * dispatch.
   */
  getInstanceIndex() {
    if (this.shaderStage !== 'compute') {
      // The instances of a merged draw are separate objects, each of which is instance 0.
      return this.getTernary(`${table(this, 'tf_draw')}.y == 0u`, instanceCounter(this), '0u');
    }
    const id = this.getBuiltin('global_invocation_id', 'tf_globalId', 'uvec3');
    const groups = this.getBuiltin('num_workgroups', 'tf_numWorkgroups', 'uvec3');
    const [x, y] = this._declarations.workgroupSize ?? [1, 1];
    return `(${id}.x + ${groups}.x * ${x}u * (${id}.y + ${groups}.y * ${y}u * ${id}.z))`;
  }

  /**
   * Gives null, because WGSL has no built-in index of the draw within a multi-draw. `drawIndex` then
   * reads the renderer's own count. Override it to give other code.
   *
   * @returns {string | null}
   */
  getDrawIndex() {
    return null;
  }

  /** Gives the shader code for an invocation's index in its workgroup. */
  getInvocationLocalIndex() {
    return this.getBuiltin('local_invocation_index', 'tf_localIndex', 'uint');
  }

  /** Gives the shader code for an invocation's index in its subgroup. */
  getInvocationSubgroupIndex() {
    this.enableSubGroups();
    return this.getBuiltin('subgroup_invocation_id', 'tf_lane', 'uint');
  }

  /** Gives the shader code for a subgroup's index in its workgroup. */
  getSubgroupIndex() {
    this.enableSubGroups();
    return this.getBuiltin('subgroup_id', 'tf_subgroup', 'uint');
  }

  /** Gives the shader code for the size of a subgroup. */
  getSubgroupSize() {
    this.enableSubGroups();
    return this.getBuiltin('subgroup_size', 'tf_subgroupSize', 'uint');
  }

  /** Gives the shader code that tests for a front face. */
  getFrontFacing() {
    return this.getBuiltin('front_facing', 'tf_isFront', 'bool');
  }

  /** Gives the shader code for the fragment's position in pixels. */
  getFragCoord() {
    return `${this._dialect.fragCoord()}.xy`;
  }

  /** Names the output that receives the fragment's depth. */
  getFragDepth() {
    return `output.${this.getBuiltin('frag_depth', 'depth', 'float', 'output')}`;
  }

  /** Names the array that receives a vertex's distances from the clipping planes. */
  getClipDistance() {
    return 'varyings.tf_clipDistances';
  }

  /**
   * Turns on an extension of the language, and throws if the device lacks it.
   *
   * @param {string} name
   * @param {ShaderStage} [shaderStage]
   */
  enableDirective(name, shaderStage = this.shaderStage) {
    this._scopes.dependOnBuild();
    if (GATED.test(name)) requireFeature(this, name === 'f16' ? 'shader-f16' : name);
    if (name === 'dual_source_blending') this._declarations.wantsTwoSources = true;
    this.directives[shaderStage].add(name);
  }

  /** Allows 16-bit floats. */
  enableShaderF16() {
    this.enableDirective('f16');
  }

  /** Allows subgroup operations. */
  enableSubGroups() {
    this.enableDirective('subgroups');
  }

  /** Allows subgroup operations on 16-bit floats. */
  enableSubgroupsF16() {
    this.enableShaderF16();
    this.enableSubGroups();
  }

  /** Allows clip distances in the vertex stage. */
  enableClipDistances() {
    this.enableDirective('clip_distances', 'vertex');
  }

  /** Makes two colors of the fragment stage the two sources of one blend. */
  enableDualSourceBlending() {
    this.enableDirective('dual_source_blending', 'fragment');
  }

  /**
   * Declares the array of `getClipDistance()`.
   *
   * @param {number} planeCount
   */
  enableHardwareClipping(planeCount) {
    this.enableClipDistances();
    const type = `float[${this._declarations.reserveClipDistances(planeCount)}]`;
    this.builtins.vertexOutput.delete('clip_distances');
    this.getBuiltin('clip_distances', 'tf_clipDistances', type, 'vertexOutput');
  }

  /**
   * Lists the directives of a stage.
   *
   * @param {ShaderStage} shaderStage
   */
  getDirectives(shaderStage) {
    const directives = this.directives[shaderStage];
    const lines = [...directives].map((name) => `enable ${name};`);
    if (shaderStage === 'fragment') lines.push('diagnostic(off, derivative_uniformity);');
    if (directives.has('subgroups')) lines.push('diagnostic(off, subgroup_uniformity);');
    return lines.join('\n');
  }

  /**
   * Lists the attributes, as parameters of the vertex stage.
   *
   * @param {ShaderStage} shaderStage
   */
  getAttributes(shaderStage) {
    return shaderStage === 'vertex' ? listMembers(declareAttributes(this)) : '';
  }

  /**
   * Lists the varyings, as members or parameters.
   *
   * @param {ShaderStage} shaderStage
   */
  getVaryings(shaderStage) {
    if (shaderStage === 'compute') return '';
    return listMembers(
      [...this._declarations.varyings.values()].map(
        ({ name, type, interpolation }, i) =>
          `@location(${i}) ${interpolation && `@interpolate(${interpolation}) `}${name}: ${this.getType(type)}`,
      ),
    );
  }

  /**
   * Declares the uniforms, textures and buffers of a stage.
   *
   * @param {ShaderStage} shaderStage
   * @returns {string}
   */
  getUniforms(shaderStage) {
    return declareUniforms(this, shaderStage);
  }

  /**
   * Declares the structs, which all stages share.
   *
   * @param {ShaderStage} [shaderStage]
   */
  getStructs(shaderStage) {
    return [...this._declarations.structs.values()]
      .map((struct) => `struct ${struct.name} {\n${this.getStructMembers(struct)}\n}`)
      .join('\n');
  }

  /**
   * Lists the members of a struct.
   *
   * @param {NodeStruct | Node} struct
   * @returns {string}
   */
  getStructMembers(struct) {
    const found = 'isNode' in struct ? this._declarations.structs.get(this.typeOf(struct)) : struct;
    return listMembers(
      [...(found?.members.values() ?? [])].map(
        ({ name, type, isAtomic }) => `${name}: ${storedType(this, type, isAtomic)}`,
      ),
    );
  }

  /** Names the struct that the fragment stage returns. */
  getOutputStructName() {
    return 'Output';
  }

  /**
   * Declares an array outside the functions, and gives its name.
   *
   * @param {string} name
   * @param {string} scope `workgroup` or `private`.
   * @param {string} bufferType
   * @param {number} bufferCount
   * @param {boolean} [isAtomic]
   */
  getScopedArray(name, scope, bufferType, bufferCount, isAtomic) {
    if (!this.scopedArrays.has(name))
      this.scopedArrays.set(name, { name, scope, bufferType, bufferCount, isAtomic });
    return name;
  }

  /**
   * Lists the arrays of `getScopedArray()`, which only the compute stage has.
   *
   * @param {ShaderStage} shaderStage
   */
  getScopedArrays(shaderStage) {
    if (shaderStage !== 'compute') return undefined;
    return [...this.scopedArrays.values()]
      .map(
        ({ name, scope, bufferType, bufferCount, isAtomic }) =>
          `var<${scope}> ${name}: ${storedType(this, `${bufferType}[${bufferCount}]`, isAtomic)};`,
      )
      .join('\n');
  }

  /**
   * Tells what a stage may do with storage. Drawing only reads it, except for atomics and storage
   * textures in the fragment stage.
   *
   * @param {StorageNode} node
   * @param {ShaderStage} shaderStage
   * @returns {NodeAccess}
   */
  getNodeAccess(node, shaderStage) {
    const mayWrite = shaderStage === 'fragment' && (node.isAtomic || node.isStorageTextureNode);
    return shaderStage === 'compute' || mayWrite ? node.access : 'readOnly';
  }

  /**
   * Gives the WGSL for the result of `getNodeAccess()`.
   *
   * @param {StorageNode} node
   * @param {ShaderStage} shaderStage
   */
  getStorageAccess(node, shaderStage) {
    const access = this.getNodeAccess(node, shaderStage);
    if (access === 'readOnly') return 'read';
    return access === 'writeOnly' && node.isStorageTextureNode ? 'write' : 'read_write';
  }

  /**
   * Gives the shader code for the size of a mip level, in texels.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {OptionalCode} [level]
   */
  generateTextureDimension(texture, name, level) {
    return `textureDimensions(${list(name, level)})`;
  }

  /**
   * Reads one texel.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} texel
   * @param {OptionalCode} [level]
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   */
  generateTextureLoad(texture, name, texel, level, layer, offset) {
    return `textureLoad(${list(name, shifted(texel, offset), layer, level || '0')})`;
  }

  /**
   * Reads one texel of a storage texture, which has only the level that is bound.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} texel
   * @param {OptionalCode} [level]
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   */
  generateStorageTextureLoad(texture, name, texel, level, layer, offset) {
    return `textureLoad(${list(name, shifted(texel, offset), layer)})`;
  }

  /**
   * Writes one texel of a storage texture.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} texel
   * @param {OptionalCode} layer
   * @param {string} value
   */
  generateTextureStore(texture, name, texel, layer, value) {
    return `textureStore(${list(name, texel, layer, value)})`;
  }
}
