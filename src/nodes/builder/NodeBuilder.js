import { ConstNode } from '../core/ConstNode.js';
import { isNode } from '../core/graph.js';
import { operation } from '../core/Node.js';
import { NodeFrame } from '../core/NodeFrame.js';
import { plainType } from '../core/typeNames.js';
import { spellZero } from './conversion.js';
import { buildFunction } from './functions.js';
import { generate } from './generate.js';
import { keyedBuild } from './keys/keyedBuild.js';
import { lendingSubjects } from './keys/lendingSubjects.js';
import { perStage } from './NodeData.js';
import { Graph } from './parts/Graph.js';
import { inUnit, setUp } from './setup.js';
import { buildMaterial, runBuild } from './stages.js';
import { TextureMethods } from './TextureMethods.js';
/** @import { PlainValue } from '../../../types/nodeRules.js' */
/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { LightingContext } from '../../materials/models/LightingModel.js' */
/** @import { Material } from '../../materials/Material.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */
/** @import { ComputeNode } from '../compute/ComputeNode.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { InputScope, ShaderBuild, ShaderStage, WatchScope, WatchSubjects } from '../core/ShaderBuild.js' */
/** @import { UniformNode } from '../inputs/UniformNode.js' */
/** @import { ShaderFunction } from '../language/Fn.js' */
/** @import { NodeUniform } from './bindings.js' */
/** @import { Claim, NodeData } from './NodeData.js' */

/**
 * A value that passes from the vertex to the fragment stage.
 *
 * @typedef {{ name: string, type: string, interpolation: string, source: NodeData }} NodeVarying
 */

/**
 * A struct as a build declares it.
 *
 * @typedef {object} NodeStruct
 * @property {string} name
 * @property {Map<string, { name: string, type: string, isAtomic: boolean }>} members
 */

/** @param {Node} node */
const readCustomKey = (node) => () => node.customCacheKey();

/**
 * @param {UniformNode<any>} node
 * @param {NodeUniform} uniform
 * @returns {Claim}
 */
const claimUniform =
  (node, { type, name }) =>
  (builder) =>
    builder.getUniformFromNode(node, type).name === name;

/** @param {string} name */
const readPresence = (name) => (/** @type {BufferGeometry} */ geometry) =>
  geometry.hasAttribute(name);

const Base = /* @__PURE__ */ lendingSubjects(TextureMethods);

/**
 * Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.
 *
 * Your nodes may read the builder's `material`, `geometry`, `object`, `scene`, `camera` and
 * `renderer`. A renderer then runs your code twice, first with stand-ins that note what it reads. It
 * uses the shader wherever those values are the same, and builds another when one of them changes.
 */
export class NodeBuilder extends Base {
  /**
   * @param {Object3D | null} [object]
   * @param {Renderer | null} [renderer] Supplies the device's features.
   */
  constructor(object = null, renderer = null) {
    super();
    /** Whether the language is WGSL rather than GLSL. */
    this.isWGSL = false;
    /**
     * The step that the build is in.
     *
     * @type {'setup' | 'analyze' | 'generate'}
     */
    this.buildStage = 'setup';
    /** The source of the vertex stage, once built. */
    this.vertexShader = '';
    /** The source of the fragment stage, once built. */
    this.fragmentShader = '';
    /** The source of the compute stage, once built. */
    this.computeShader = '';
    /**
     * For each stage, the directives or extensions that it turns on.
     *
     * @type {Record<ShaderStage, Set<string>>}
     */
    this.directives = perStage(() => new Set());
    /**
     * For each stage, the blocks of uniforms that it reads, by how often they change.
     *
     * @type {Record<ShaderStage, Partial<Record<InputScope, { uniforms: NodeUniform[] }>>>}
     */
    this.uniformGroups = perStage(() => ({}));
    /** @internal Makes the geometry's attributes step once an instance. */
    this.instancedAttributes = false;
    /**
     * @internal
     * @type {Graph}
     */
    this._graph = new Graph(this);
    const drawn = /** @type {{ material?: Material, geometry?: BufferGeometry } | null} */ (object);
    /** The object to build for; null for a compute shader. */
    this.object = object;
    /** The renderer that will run the shader. */
    this.renderer = renderer;
    /** The material to build. */
    this.material = drawn?.material ?? null;
    /** The geometry that feeds the shader. */
    this.geometry = drawn?.geometry ?? null;
  }

  /**
   * Data that your nodes share during a build. It starts with the `material`, and a
   * {@link LightingModel} finds its variables here.
   *
   * @returns {LightingContext & Record<string, unknown>}
   */
  get context() {
    this._scopes.forbidReuse();
    return /** @type {LightingContext} */ (this._key.context);
  }

  /** @param {Record<string, unknown>} context */
  set context(context) {
    this._scopes.forbidReuse();
    this._key.context = context;
  }

  /** The scene being drawn. */
  get scene() {
    return this._key.lend('scene');
  }

  /** The camera in use. */
  get camera() {
    return this._key.lend('camera');
  }

  /** @internal What is being drawn. A renderer sets it; without one, the build makes up its own. */
  get frame() {
    return this._key.frame;
  }

  /** @internal */
  set frame(frame) {
    this._key.frame = frame;
  }

  /**
   * Builds the material's shaders.
   *
   * @returns {ShaderBuild}
   */
  build() {
    const material = this.subject('material');
    const name = material.name ? `${material.type} "${material.name}"` : material.type;
    return this.#run(name, buildMaterial);
  }

  /**
   * Builds a compute shader.
   *
   * @param {ComputeNode} node
   * @returns {ShaderBuild}
   */
  buildCompute(node) {
    const name = node.name ? `Compute shader "${node.name}"` : 'Compute shader';
    return this.#run(name, (builder) => node._build(builder));
  }

  /**
   * @param {string} name
   * @param {(builder: NodeBuilder) => ShaderBuild | void} work
   */
  #run(name, work) {
    if (this.frame) return keyedBuild(this, (builder) => runBuild(builder, name, work));
    // No cache will hold this build, so it needs no key.
    const { object, material, geometry, renderer } = this._key;
    this.frame = Object.assign(new NodeFrame(), {
      object,
      material,
      geometry,
      renderer,
      scene: {},
    });
    return runBuild(this, name, work);
  }

  /**
   * @internal Reads a fact that shapes the code. The shader serves only where `read` gives the
   *   same again.
   *
   * @template {WatchScope} Scope
   * @template {WatchSubjects[Scope]} Subject
   * @template T
   * @param {Scope} scope
   * @param {(subject: Subject) => T} read Takes the material, geometry or object, or else the frame.
   * @returns {T}
   */
  watch(scope, read) {
    return this._key.watch(scope, read);
  }

  /**
   * @internal What a scope's watches read. Whatever shapes the code must also be watched.
   * @template {WatchScope} Scope
   * @param {Scope} scope
   * @returns {WatchSubjects[Scope]}
   */
  subject(scope) {
    return this._key.subject(scope);
  }

  /**
   * @internal Replaces a node for the rest of the build, except inside its replacement.
   * @param {Node} node
   * @param {Node} replacement
   */
  override(node, replacement) {
    this._graph.overrides.set(node, replacement);
  }

  /**
   * @internal Runs `work` at once, as part of a stage's main function.
   * @template T
   * @param {ShaderStage} stage
   * @param {() => T} work
   * @returns {T}
   */
  inStage(stage, work) {
    return inUnit(this, this._scopes.main(stage), work);
  }

  /**
   * Registers a node for updates, even if it adds no code.
   *
   * @param {Node} node
   */
  addNode(node) {
    if (this._graph.nodes.has(node)) return;
    this._graph.nodes.add(node);
    if (node._redefines('customCacheKey')) {
      this.watch('render', readCustomKey(node));
    }
  }

  /**
   * @internal Sets a node up, and gives the type of its result.
   *
   * @param {NodeValue} node
   * @returns {string}
   */
  typeOf(node) {
    return this._graph.typeOf(node);
  }

  /**
   * Gives an object in which a node may keep what it likes, for one stage of this build.
   *
   * @param {object} node
   * @param {ShaderStage} [shaderStage]
   * @returns {Record<string, any>}
   */
  getDataFromNode(node, shaderStage = this.shaderStage) {
    return this._graph.dataOf(node, shaderStage);
  }

  /**
   * Gives the object that carries a node's values from `setup()` to `generate()`.
   *
   * @param {Node} node
   * @returns {Record<string, any>}
   */
  getNodeProperties(node) {
    return (this.getDataFromNode(node).properties ??= {});
  }

  /**
   * Tells whether the geometry has an attribute.
   *
   * @param {string} name
   * @returns {boolean}
   */
  hasGeometryAttribute(name) {
    return this._key.geometry !== null && this.watch('geometry', readPresence(name));
  }

  /**
   * Gives the code of a constant; zero by default.
   *
   * @param {string} type
   * @param {PlainValue | null} [value]
   * @returns {string}
   */
  generateConst(type, value = null) {
    if (value === null) return spellZero(this, plainType(type));
    return generate(this, setUp(this, new ConstNode(value, type)));
  }

  /**
   * Gives a node's own variable, which `getPropertyName()` names.
   *
   * @param {Node} node
   * @param {string | null} [name]
   * @param {string} [type]
   * @returns {Node}
   */
  getVarFromNode(node, name, type = this.typeOf(node)) {
    const data = this.getDataFromNode(node);
    data.variable ??= Object.assign(operation('property', []), {
      name: name ?? '',
      nodeType: type,
    });
    return /** @type {Node} */ (data.variable);
  }

  /** Gives the most bytes that a block of uniforms may take. */
  getUniformBufferLimit() {
    return 16384;
  }

  /**
   * Assigns a uniform its slot, which is the same in all stages.
   *
   * @param {UniformNode<any>} node
   * @param {string} type For an array, the type of one element.
   * @param {ShaderStage} [shaderStage]
   * @param {string | null} [name]
   * @returns {NodeUniform}
   */
  getUniformFromNode(node, type, shaderStage = this.shaderStage, name) {
    const bindings = this._bindings;
    let uniform = bindings.uniformOf(node);
    if (!uniform) {
      const slot = { name: name || node.name || 'value', type, count: node._count, get: node._get };
      uniform = bindings.addUniform(node, node._scopeIn(this), slot, this.getUniformBufferLimit());
    }
    this.uniformGroups[shaderStage][uniform.scope] = bindings.blocks[uniform.scope];
    this._scopes.unit.claims?.push(claimUniform(node, uniform));
    return uniform;
  }

  /**
   * Gives the code that names a uniform, a varying or a variable.
   *
   * @param {Node | NodeUniform | NodeVarying} node
   * @param {ShaderStage} [shaderStage]
   * @returns {string}
   */
  getPropertyName(node, shaderStage = this.shaderStage) {
    if (isNode(node)) return generate(this, setUp(this, node));
    if ('scope' in node) return `${node.scope}.${node.name}`;
    return this._dialect.varying(node.name, shaderStage);
  }

  /**
   * Gives the source of a function that has a layout.
   *
   * @param {ShaderFunction} shaderNode The `shaderNode` of what `Fn()` returns.
   * @returns {string}
   */
  buildFunctionCode(shaderNode) {
    const built = buildFunction(this, shaderNode);
    this._declarations.functions[this.shaderStage].set(shaderNode, built);
    return /** @type {string} */ (built.needs.get(built.name));
  }
}
