import { isOutput } from '../check/calls.js';
import { failLimit } from '../faults.js';
import { openLengths } from '../link/samplers.js';
import { VOID } from '../types.js';
import { printExpression } from './expressions.js';
import { Module } from './Module.js';
import { printStatements } from './statements.js';

/** @import { Host, Program, Stage } from '../interface.js' */
/** @import { Linked } from '../link/link.js' */
/** @import { Bindings } from '../link/samplers.js' */
/** @import { Expression, Func, Variable } from '../tree.js' */

/** Deeper expressions are cut into several statements, as WGSL's parser has a limit. */
const NESTING = 10;

/** So are longer ones, which are then counted before they can grow further. */
const LENGTH = 4000;

/** Prints the functions of one stage. */
export class Printer extends Module {
  /**
   * @param {Program} program
   * @param {Host} host
   * @param {Stage} stage
   */
  constructor(program, host, stage) {
    super();
    this.program = program;
    this.host = host;
    this.stage = stage;
    this.linked = /** @type {Linked} */ (program.stages);
    this.unit = this.linked[stage];
    /** @type {{ name: string, func: Func, bindings: Bindings }[]} */
    this.queue = [];
    /** @type {Map<Func, Map<string, string>>} */
    this.copies = new Map();
    this.func = this.unit.main;
    /** @type {Bindings} */
    this.bindings = new Map();
    /**
     * For a parameter with samplers: the further parameters that hold its indices of run time.
     *
     * @type {Map<Variable, string[]>}
     */
    this.indices = new Map();
    /**
     * Indices that are already computed, as an argument with samplers is read twice.
     *
     * @type {Map<Expression, string>}
     */
    this.computed = new Map();
    this.nesting = 0;
    this.loops = 0;
  }

  /**
   * Emits the side effects of an expression as statements, and gives the rest, which has none. That
   * text is a constant expression of WGSL only if the node is a constant.
   *
   * @param {Expression} node
   * @returns {string}
   */
  value(node) {
    if (node.value) return this.literal(node.type, node.value);
    const known = this.computed.get(node);
    if (known) return known;
    const isCut = ++this.nesting % NESTING === 0 && node.depth > 1;
    const text = printExpression(this, node);
    this.nesting--;
    return isCut || (text.length > LENGTH && node.depth > 1) ? this.share(text) : text;
  }

  /**
   * Prints operands from left to right, and saves each that a later one could change.
   *
   * @param {Expression[]} nodes
   */
  values(nodes) {
    const last = nodes.findLastIndex((node) => node.effects);
    return nodes.map((node, i) =>
      i < last && !node.value ? this.save(this.value(node)) : this.value(node),
    );
  }

  /**
   * The name of a function's copy for some samplers. `printFunctions` prints it later.
   *
   * @param {{ func: Func, bindings: Bindings, key: string }} copy
   */
  request({ func, bindings, key }) {
    const names = this.copies.get(func) ?? new Map();
    let name = names.get(key);
    if (name) return name;
    this.copies.set(func, names.set(key, (name = this.unique(func.name))));
    this.queue.push({ name, func, bindings });
    return name;
  }

  /** Prints `main` with all that it calls, and gives its name. */
  printFunctions() {
    const main = this.request({ func: this.unit.main, bindings: new Map(), key: '' });
    for (const { name, func, bindings } of this.queue) {
      this.func = func;
      this.bindings = bindings;
      this.computed.clear();
      const parameters = func.parameters.flatMap((parameter) => this.printParameter(parameter));
      if (parameters.length > 255) failLimit(func.line, 255, 'parameters and sampler indices');
      const ends = printStatements(this, func.body ?? []);
      const result = func.type === VOID ? '' : this.type(func.type);
      if (result && !ends) this.emit(`return ${result}();`);
      this.finish(`fn ${name}(${parameters.join(', ')})${result && ` -> ${result}`}`);
    }
    return main;
  }

  /**
   * Makes the emitted lines a function.
   *
   * @param {string} head
   */
  finish(head) {
    this.spend(head.length);
    this.declarations.push(`${head} {\n${this.lines.join('\n')}\n}`);
    this.lines = [];
  }

  /** @param {Variable} parameter */
  printParameter(parameter) {
    const source = this.bindings.get(parameter);
    const indices = source ? openLengths(source).map(() => this.unique('index')) : [];
    if (source) this.indices.set(parameter, indices);
    const printed = indices.map((name) => `${name}: i32`);
    if (parameter.type.components === 0) return printed;

    const name = this.unique(parameter.name);
    const type = this.type(parameter.type);
    if (isOutput(parameter)) {
      this.names.set(parameter, `(*${name})`);
      return [`${name}: ptr<function, ${type}>`];
    }
    this.names.set(parameter, parameter.isWritten ? this.save(name, 'var') : name);
    return [...printed, `${name}: ${type}`];
  }
}
