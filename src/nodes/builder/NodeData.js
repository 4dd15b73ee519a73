// What a build knows: about each node, and about the function and blocks that are being written.

/** @import { Node, OperationNode } from '../core/Node.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */

/**
 * The meaning of an operation.
 *
 * @typedef {object} Rule
 * @property {(data: NodeData, builder: NodeBuilder) => string | Node} resolve Gives the type and sets
 *   `wants`, or gives simpler nodes that stand in for the operation.
 * @property {(args: string[], data: NodeData, builder: NodeBuilder) => string} [code]
 * @property {(data: NodeData, builder: NodeBuilder) => void} [enter] Runs before the operands' code.
 * @property {boolean} [isInfix] Its code needs brackets inside a tight one.
 * @property {boolean} [isTight] Its operands stand next to a symbol.
 * @property {boolean} [folds] A compiler works it out, and may refuse it, if all operands are constant.
 * @property {boolean} [isName] Its code is a name, which is not worth a variable.
 * @property {boolean} [isPlace] It can be assigned to.
 * @property {boolean} [isPinned] It reads something that changes, so it never leaves its block.
 * @property {boolean} [isStatement]
 * @property {boolean} [hasEffect] It runs once, where it was written.
 * @property {boolean} [isInput] Only a stage's main function has it, and hands it to others.
 * @property {boolean} [isScope]
 */

/**
 * A pair of braces in the generated code.
 *
 * @typedef {{ lines: string[], depth: number, parent: Block | null, isOpen: boolean }} Block
 */

/**
 * A place in the graph that holds statements. It is written out once or several times.
 *
 * @typedef {{ parent: Scope | null, depth: number, block: Block | null }} Scope
 */

/**
 * A part of the graph in which some nodes are replaced.
 *
 * @typedef {object} Context
 * @property {Map<Node, NodeData>} known
 * @property {Context | null} parent
 * @property {Map<Node, unknown> | null} overrides
 */

/**
 * Binds an input in another build, and tells whether it has the same name there.
 *
 * @typedef {(builder: NodeBuilder) => boolean} Claim
 */

/**
 * @template T
 * @param {() => T} make
 * @returns {Record<ShaderStage, T>}
 */
export const perStage = (make) => ({ vertex: make(), fragment: make(), compute: make() });

/** One function of the shader, while it is built. */
export class Unit {
  /** @type {Context} */
  context = { known: new Map(), parent: null, overrides: null };
  /** @type {NodeData[]} Operands come before their users. */
  order = [];
  /** @type {Block} */
  block = { lines: [], depth: 1, parent: null, isOpen: true };
  /** @type {Set<string>} */
  names = new Set();
  /** @type {Map<string, number>} See `allocateName()`. */
  nameCounts = new Map();
  temporaries = 0;
  loopDepth = 0;
  /** @type {Map<string, string>} The code of the functions that it calls, by name. */
  needs = new Map();
  /** @type {NodeData[]} The inputs of the stage that it takes as further parameters. */
  captures = [];
  /** Whether its code is the same in every build. */
  isClosed = true;
  /** @type {Claim[] | null} What it binds, if it is to serve other builds all the same. */
  claims = null;

  /**
   * @param {ShaderStage} stage
   * @param {string | null} returnType Null for a stage's main function.
   */
  constructor(stage, returnType) {
    this.stage = stage;
    this.returnType = returnType;
  }
}

/** Above every id. Unlike infinity, it is stored without an allocation. */
export const NO_WRITE = 0x3fffffff;

/** @type {never[]} */
const NONE = [];

/** A node in one context of one function, or a plain value among its operands. */
export class NodeData {
  /**
   * @param {Node | null} node
   * @param {Rule} rule
   * @param {Context} context
   */
  constructor(node, rule, context) {
    /** Only rules of operations read `op`, `args` and `detail`. */
    this.node = /** @type {OperationNode} */ (node);
    this.rule = rule;
    /** Where its operands are looked up. */
    this.context = context;

    /**
     * @internal Set if this stands for a node's own `build()`: the node as it is without that method.
     * @type {NodeData | null}
     */
    this.plain = null;
    /** @internal Whether the node redefines no stage of the build. */
    this.isStock = false;

    /** How many of its operands the current stage has done. */
    this.cursor = 0;

    // Setup.
    /** Empty until setup is over. */
    this.type = '';
    this.isOpen = false;
    /** @type {unknown[]} */
    this.operands = NONE;
    /** @type {NodeData[]} */
    this.inputs = NONE;
    /** @type {string[]} The types that the inputs are converted to. */
    this.wants = NONE;
    /** @type {NodeData[] | null} What a node's own `generate()` may build; null if it has none. */
    this.children = null;
    /** @type {number | undefined} Of a scalar constant. */
    this.value = undefined;
    /** A plain number, which has no type of its own. */
    this.isWeak = false;
    /** It names its first input or a part of it, and so is read anew at each use. */
    this.isView = false;
    /** A view that an assignment does not reach through. */
    this.isCopy = false;
    /** Its code holds that of an input several times. */
    this.repeats = false;
    this.hasResult = true;
    this.isWritten = false;
    /** A variable with a statement that declares it. */
    this.isDeclared = false;
    /** An expression that becomes a variable, since it is assigned to. */
    this.isPromoted = false;
    /** Nodes from this id on were made by its `setup()`. */
    this.firstId = 0;
    /** The lowest id among the nodes that it changes; -1 for any other effect. */
    this.oldestWrite = NO_WRITE;

    // Analysis.
    this.uses = 0;
    /** @type {Scope | null} The innermost scope that covers all uses. */
    this.scope = null;
    /** @type {Scope | null} The scope that it opens. */
    this.inner = null;
    /** @type {NodeData | null} */
    this.user = null;

    // Generation.
    this.code = '';
    /** The name of a parameter or a counter, or the type in which an element is stored. */
    this.label = '';
    /** @type {string[]} */
    this.args = NONE;
    /** The outermost block in which `code` is valid. */
    this.floor = /** @type {Block} */ (/** @type {unknown} */ (null));
    /** `code` serves further uses while `floor` is open. */
    this.isHeld = false;
    this.isVariable = false;
    this.isSimple = false;
    this.isLoose = false;
    this.isConstant = false;
  }
}
