import { createError } from '../../utils/errors.js';
import { cycleError, isNode } from '../core/graph.js';
import { NodeFrame } from '../core/NodeFrame.js';
import { getRealm } from '../core/stack.js';
import { plainType } from '../core/typeNames.js';
import { displayRule } from '../rules/display.js';
import { use, useInputs } from './analyze.js';
import { addUniform } from './bindings.js';
import { CodeMethods } from './CodeMethods.js';
import { convert } from './conversion.js';
import { buildFunction, callFunction } from './functions.js';
import { addLine, generate, generateByRule } from './generate.js';
import { allocateName } from './names.js';
import { Unit } from './NodeData.js';
import { find, inUnit, setUp } from './setup.js';
import { buildDraw, finishBuild, locate } from './stages.js';
/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Material } from '../../materials/Material.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */
/** @import { ComputeNode } from '../compute/ComputeNode.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { BuildAttribute, InputScope, ShaderBuild, ShaderStage, Watch, WatchScope, WatchSubjects } from '../core/ShaderBuild.js' */
/** @import { UniformNode } from '../inputs/UniformNode.js' */
/** @import { ShaderFunction } from '../language/Fn.js' */
/** @import { NodeResource, NodeUniform } from './bindings.js' */
/** @import { BuiltFunction } from './functions.js' */
/** @import { Claim, NodeData } from './NodeData.js' */
/** @import { Spelling } from './Spelling.js' */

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

/**
 * @template T
 * @param {() => T} make
 * @returns {Record<ShaderStage, T>}
 */
export const perStage = (make) => ({ vertex: make(), fragment: make(), compute: make() });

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

/** Subclasses bring the spelling of their language. */
const Base = /** @type {new () => CodeMethods & Spelling} */ (CodeMethods);

/**
 * Turns node graphs into shaders, in the language of a subclass. Use each builder for one build.
 */
export class NodeBuilder extends Base {
  /** Whether the language is WGSL rather than GLSL. */
  isWGSL = false;
  /**
   * The stage that is being built.
   *
   * @type {ShaderStage}
   */
  shaderStage = 'vertex';
  /**
   * The step that the build is in.
   *
   * @type {'setup' | 'analyze' | 'generate'}
   */
  buildStage = 'setup';
  /** The source of the vertex stage, once built. */
  vertexShader = '';
  /** The source of the fragment stage, once built. */
  fragmentShader = '';
  /** The source of the compute stage, once built. */
  computeShader = '';
  /**
   * For each stage, the directives or extensions that it turns on.
   *
   * @type {Record<ShaderStage, Set<string>>}
   */
  directives = perStage(() => new Set());
  /**
   * For each stage, the blocks of uniforms that it reads, by how often they change.
   *
   * @type {Record<ShaderStage, Partial<Record<InputScope, { uniforms: NodeUniform[] }>>>}
   */
  uniformGroups = perStage(() => ({}));

  /** @internal Makes the geometry's attributes step once an instance. */
  instancedAttributes = false;
  /** @internal Nodes from this id on were made during the build. */
  _firstId = getRealm().nextId;
  /**
   * @internal The main function of each stage.
   * @type {Partial<Record<ShaderStage, Unit>>}
   */
  _mains = {};
  /**
   * @internal The main functions, and after them those with a layout that are being built.
   * @type {Unit[]}
   */
  _openUnits = [];
  /** @internal The function being built. */
  _unit = this._main('vertex');
  /** @internal Where nodes are looked up. */
  _context = this._unit.context;
  /**
   * @internal The nodes being set up, from the root down.
   * @type {NodeData[]}
   */
  _path = [];
  /**
   * @internal The node being analyzed.
   * @type {NodeData | null}
   */
  _current = null;
  /**
   * @internal See `override()`.
   * @type {Map<Node, Node>}
   */
  _overrides = new Map();
  /**
   * @internal Those that may be updated or changed.
   * @type {Set<Node>}
   */
  _nodes = new Set();
  /**
   * @internal By their function.
   * @type {Map<unknown, Watch>}
   */
  _watches = new Map();
  /**
   * @internal The names outside functions; that of a function gives its code.
   * @type {Map<string, string>}
   */
  _globals = new Map();
  /**
   * @internal Null while one is being built.
   * @type {Record<ShaderStage, Map<ShaderFunction, BuiltFunction | null>>}
   */
  _functions = perStage(() => new Map());
  /**
   * @internal The variables of each whole stage.
   * @type {Record<ShaderStage, Map<Node, { name: string, type: string }>>}
   */
  _properties = perStage(() => new Map());
  /**
   * @internal By type, each after those that it holds.
   * @type {Map<string, NodeStruct>}
   */
  _structs = new Map();
  /**
   * @internal Those that the fragment stage reads.
   * @type {Map<Node, NodeVarying>}
   */
  _varyings = new Map();
  /**
   * @internal In the order of their locations.
   * @type {BuildAttribute[]}
   */
  _attributes = [];
  /**
   * @internal The uniforms, by how often they change.
   * @type {Record<InputScope, { size: number, uniforms: NodeUniform[] }>}
   */
  _blocks = {
    render: { size: 0, uniforms: [] },
    material: { size: 0, uniforms: [] },
    object: { size: 0, uniforms: [] },
  };
  /**
   * @internal Textures and storage.
   * @type {NodeResource[]}
   */
  _resources = [];
  /**
   * @internal See `firstHolder()`.
   * @type {{ node: { value: unknown }, use: string }[]}
   */
  _holders = [];
  /** @internal In group 1. */
  _bindingCount = 0;
  /**
   * @internal The types of the colors.
   * @type {string[]}
   */
  _outputs = [];
  /**
   * @internal What a compute shader is built from.
   * @type {ComputeNode | null}
   */
  _compute = null;
  /** @internal Whether all invocations of a workgroup must reach some statement. */
  _isCollective = false;
  /** @internal How many the vertex stage writes. */
  _clipDistanceCount = 0;
  /** @internal Whether two colors are the two sources of one blend. */
  _wantsTwoSources = false;

  /** @type {Map<string, Node>} */
  #shared = new Map();
  /** @type {Map<string, number>} */
  #nameCounts = new Map();
  /** @type {Map<Node, NodeUniform>} */
  #uniforms = new Map();
  /** @type {Set<string>} */
  #uniformNames = new Set();
  /** @type {Record<ShaderStage, Map<object, Record<string, any>>>} */
  #data = perStage(() => new Map());

  /**
   * @param {Object3D | null} [object]
   * @param {Renderer | null} [renderer] Supplies the device's features.
   */
  constructor(object = null, renderer = null) {
    super();
    const drawn = /** @type {{ material?: Material, geometry?: BufferGeometry } | null} */ (object);
    /** The object to build for; null for a compute shader. */
    this.object = object;
    /** The renderer that will run the shader. */
    this.renderer = renderer;
    /** The material to build. */
    this.material = drawn?.material ?? null;
    /** The geometry that feeds the shader. */
    this.geometry = drawn?.geometry ?? null;
    /**
     * @internal What is being drawn.
     * @type {NodeFrame | null}
     */
    this.frame = null;
  }

  /** The scene being drawn. */
  get scene() {
    return this.frame?.scene ?? null;
  }

  /** The camera in use. */
  get camera() {
    return this.frame?.camera ?? null;
  }

  /**
   * Builds the material's shaders.
   *
   * @returns {ShaderBuild}
   */
  build() {
    const material = /** @type {Parameters<typeof buildDraw>[1]} */ (this.material);
    const name = material.name ? `${material.type} "${material.name}"` : material.type;
    const own = /** @type {{ createShaderBuild?: (builder: NodeBuilder) => ShaderBuild }} */ (
      material
    );
    return this._run(name, () => own.createShaderBuild?.(this) ?? buildDraw(this, material));
  }

  /**
   * Builds a compute shader.
   *
   * @param {ComputeNode} node
   * @returns {ShaderBuild}
   */
  buildCompute(node) {
    const name = node.name ? `Compute shader "${node.name}"` : 'Compute shader';
    return this._run(name, () => node._build(this));
  }

  /**
   * @internal Runs a build, apart from any function that is being written.
   * @param {string} name
   * @param {() => ShaderBuild | void} work
   */
  _run(name, work) {
    const { object, material, geometry, renderer } = this;
    this.frame ??= Object.assign(new NodeFrame(), {
      object,
      material,
      geometry,
      renderer,
      scene: {},
    });
    const realm = getRealm();
    const { stack } = realm;
    realm.stack = null;
    try {
      return work() ?? finishBuild(this, name);
    } catch (error) {
      throw locate(this, error, name);
    } finally {
      realm.stack = stack;
    }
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
    this._unit.isClosed = false;
    let watch = this._watches.get(read);
    if (!watch) {
      const value = read(/** @type {Subject} */ (this.subject(scope)));
      watch = { scope, read, value };
      this._watches.set(read, watch);
    }
    return /** @type {T} */ (watch.value);
  }

  /**
   * @internal What a scope's watches read. Whatever shapes the code must also be watched.
   * @template {WatchScope} Scope
   * @param {Scope} scope
   * @returns {WatchSubjects[Scope]}
   */
  subject(scope) {
    const { frame: render, material, geometry, object } = this;
    return /** @type {WatchSubjects} */ ({ render, material, geometry, object })[scope];
  }

  /**
   * @internal Replaces a node for the rest of the build, except inside its replacement.
   * @param {Node} node
   * @param {Node} replacement
   */
  override(node, replacement) {
    this._overrides.set(node, replacement);
  }

  /**
   * Registers a node for updates, even if it adds no code.
   *
   * @param {Node} node
   */
  addNode(node) {
    if (this._nodes.has(node)) return;
    this._nodes.add(node);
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
    const data = find(this, node, this._context);
    return data.isOpen ? this._inferType(data.node) : setUp(this, node).type;
  }

  /**
   * Gives an object in which a node may keep what it likes, for one stage of this build.
   *
   * @param {object} node
   * @param {ShaderStage} [shaderStage]
   * @returns {Record<string, any>}
   */
  getDataFromNode(node, shaderStage = this.shaderStage) {
    let data = this.#data[shaderStage].get(node);
    if (!data) this.#data[shaderStage].set(node, (data = {}));
    return data;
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
    if (code) addLine(this._unit.block, /[;}]\s*$/.test(code) ? code : `${code};`);
    return this;
  }

  /**
   * Tells whether the device has a feature, such as `shader-f16` or `float32Filterable`.
   *
   * @param {string} name
   * @returns {boolean}
   */
  isAvailable(name) {
    if (name === 'glsl') return !this.isWGSL;
    if (name === 'storageBuffer') return this.isWGSL;
    if (name === 'swizzleAssign') return !this.isWGSL;
    const feature = name.replace(/[A-Z]|_/g, (c) => `-${c === '_' ? '' : c.toLowerCase()}`);
    return (
      this.renderer?.hasFeature(feature === 'clip-distance' ? `${feature}s` : feature) ?? false
    );
  }

  /**
   * @internal Refuses a feature that the device lacks.
   * @param {string} feature
   */
  _require(feature) {
    this._unit.isClosed = false;
    if (this.isAvailable(feature)) return;
    throw createError('NODE_FEATURE', `The shader needs "${feature}", which this device lacks.`);
  }

  /**
   * @internal Refuses under WebGL2.
   * @param {string} what
   */
  _requireWebGPU(what) {
    if (this.isWGSL) return;
    throw createError('WEBGPU_ONLY', `${what} needs WebGPU. This renderer runs on WebGL2.`);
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
    let uniform = this.#uniforms.get(node);
    if (!uniform) {
      const taken = this.#uniformNames;
      name = allocateName(name || node.name || 'value', (n) => taken.has(n), this.#nameCounts);
      taken.add(name);
      const slot = { name, type, count: node._count, get: node._get };
      this.#uniforms.set(node, (uniform = addUniform(this, node._scopeIn(this), slot)));
    }
    this.uniformGroups[shaderStage][uniform.scope] = this._blocks[uniform.scope];
    this._unit.claims?.push(claimUniform(node, uniform));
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
    return this.isWGSL && shaderStage === 'vertex' ? `varyings.${node.name}` : node.name;
  }

  /**
   * Gives the source of a function that has a layout.
   *
   * @param {ShaderFunction} shaderNode The `shaderNode` of what `Fn()` returns.
   * @returns {string}
   */
  buildFunctionCode(shaderNode) {
    const built = buildFunction(this, shaderNode);
    this._functions[this.shaderStage].set(shaderNode, built);
    return /** @type {string} */ (built.needs.get(built.name));
  }

  /**
   * @internal The main function of a stage.
   * @param {ShaderStage} stage
   * @returns {Unit}
   */
  _main(stage) {
    let unit = this._mains[stage];
    if (!unit) this._openUnits.unshift((unit = this._mains[stage] = new Unit(stage, null)));
    return unit;
  }

  /**
   * @internal Sets a node up in the vertex stage.
   * @param {Node} node
   * @returns {NodeData}
   */
  _inVertexStage(node) {
    return inUnit(this, this._main('vertex'), () => setUp(this, node));
  }

  /**
   * @internal A free name in the current function.
   * @param {string} label
   */
  _localName(label) {
    const unit = this._unit;
    if (!label) return `v${unit.temporaries++}`;
    const name = allocateName(
      label,
      (n) => unit.names.has(n) || this._globals.has(n),
      unit.nameCounts,
    );
    unit.names.add(name);
    return name;
  }

  /**
   * @internal Whether an unfinished function has a name, which would hide a global one.
   * @param {string} name
   */
  _isLocal(name) {
    const units = this._openUnits;
    for (let i = 0; i < units.length; i++) if (units[i].names.has(name)) return true;
    return false;
  }

  /**
   * @internal A name that is free in all functions.
   * @param {string} label
   */
  _globalName(label) {
    const name = allocateName(
      label,
      (n) => this._isLocal(n) || this._globals.has(n),
      this.#nameCounts,
    );
    this._globals.set(name, '');
    return name;
  }

  /**
   * @internal Declares a variable of the whole stage.
   * @param {Node} node
   * @param {string} type
   */
  _property(node, type) {
    const properties = this._properties[this.shaderStage];
    let property = properties.get(node);
    if (!property)
      properties.set(node, (property = { name: this._globalName(node.name || 'property'), type }));
    return property.name;
  }

  /**
   * @internal Declares a function of the engine's own.
   * @param {string} name Starts with `tf_`.
   * @param {string} type
   * @param {Record<string, string>} parameters
   * @param {string} body
   */
  _helper(name, type, parameters, body) {
    const head = this._signature(
      name,
      type,
      Object.entries(parameters).map(([label, kind]) => [kind, label]),
    );
    this._unit.needs.set(name, `${head} {\n  ${body}\n}`);
    return name;
  }

  /**
   * @internal These rules are written in the language, so the table of rules cannot import them.
   * @param {string} op
   */
  _displayRule(op) {
    return displayRule(op);
  }

  /**
   * @internal See `Node#getShared`.
   * @param {string} hash
   * @param {Node} node
   */
  _share(hash, node) {
    if (!this.#shared.has(hash)) this.#shared.set(hash, node);
    return /** @type {Node} */ (this.#shared.get(hash));
  }

  /**
   * @internal See `Node#getNodeType`.
   * @param {Node} node
   * @returns {string}
   */
  _inferType(node) {
    const top = this._path.at(-1);
    const data = top?.node === node ? top : find(this, node, this._context);
    if (!data.isOpen) return setUp(this, node).type;
    if (node.nodeType) return plainType(node.nodeType);
    const type = data.hasResult ? data.inputs.at(-1)?.type : 'void';
    if (!type) throw cycleError(node);
    return type;
  }

  /**
   * @internal See `Node#analyze`.
   */
  _useInputs() {
    if (this._current) useInputs(this, this._current);
  }

  /**
   * @internal See `Node#generate`.
   * @param {Node} node
   */
  _generate(node) {
    return generateByRule(this, setUp(this, node));
  }

  /**
   * @internal See `Node#build`.
   * @param {Node} node
   * @param {string} [type]
   */
  _build(node, type) {
    const data = setUp(this, node);
    if (this.buildStage === 'generate')
      return generate(this, data, plainType(type ?? data.type), true);
    if (this.buildStage === 'setup') return data.node;
    if (this._current) use(data, this._current);
    return null;
  }

  /**
   * @internal A call of a function that has a layout.
   * @param {ShaderFunction} definition
   * @param {unknown[]} args
   * @returns {Node}
   */
  _call(definition, args) {
    return callFunction(this, definition, args);
  }
}
