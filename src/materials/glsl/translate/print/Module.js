import { failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';

/** @import { Value, Variable } from '../tree.js' */
/** @import { Field, Type } from '../types.js' */

/**
 * The WGSL name of a scalar or vector.
 *
 * @param {string} kind
 * @param {number} size
 */
export function vectorName(kind, size) {
  if (size === 1) return kind;
  return kind === 'bool' ? `vec${size}<bool>` : `vec${size}${kind[0]}`;
}

/** The WGSL text of one stage while it is written: its declarations, and the open function. */
export class Module {
  constructor() {
    /** @type {string[]} */
    this.declarations = [];
    /**
     * Of the function that is being printed.
     *
     * @type {string[]}
     */
    this.lines = [];
    this.indent = '  ';
    /** How deep WGSL counts the open statements, with each `else if`. */
    this.depth = 0;
    /** The line of GLSL that is being printed. */
    this.line = 1;
    this.temporaries = 0;
    this.characters = 0;
    /**
     * The printed names of variables, structs, helpers and constants.
     *
     * @type {Map<unknown, string>}
     */
    this.names = new Map();
    /** @type {Map<string, number>} */
    this.counts = new Map();
  }

  /**
   * A name that is in no other scope either, and is no word of WGSL's.
   *
   * @param {string} name
   */
  unique(name) {
    const count = this.counts.get(name) ?? 0;
    this.counts.set(name, count + 1);
    return `g${count || ''}_${name}`;
  }

  /**
   * The name of a variable. One of the global scope is declared at its first use.
   *
   * @param {Variable} variable
   */
  nameOf(variable) {
    let name = this.names.get(variable);
    if (name) return name;
    name = variable.isBuiltIn ? variable.name : this.unique(variable.name);
    this.names.set(variable, name);
    if (variable.storage !== 'local' && variable.storage !== 'parameter') {
      this.declare(`var<private> ${name}: ${this.type(variable.type)};`);
    }
    return name;
  }

  /**
   * @param {Type} type
   * @returns {string}
   */
  type(type) {
    const { kind, size, columns } = type;
    if (size > 0) return columns > 1 ? `mat${columns}x${size}f` : vectorName(kind, size);
    if (kind === 'array') return `array<${this.type(type.element)}, ${type.length}>`;
    let name = this.names.get(type);
    if (name) return name;
    this.names.set(type, (name = this.unique(type.name)));
    const fields = numericFields(type).map((field) => `g_${field.name}: ${this.type(field.type)}`);
    this.declare(`struct ${name} { ${fields.join(', ')} }`);
    return name;
  }

  /**
   * Declares a function once for each key, and gives its name.
   *
   * @param {string} label A word for its name.
   * @param {string} key
   * @param {() => string} write Gives its text from the opening bracket on.
   */
  helper(label, key, write) {
    let name = this.names.get(`${label} ${key}`);
    if (name) return name;
    this.names.set(`${label} ${key}`, (name = `gl_${label}_${this.names.size}`));
    const text = write();
    this.declare(`fn ${name}${text}`);
    return name;
  }

  /**
   * Calls a helper whose parameters are `a`, `b` and `c`.
   *
   * @param {string} label
   * @param {Type} result
   * @param {Type[]} types
   * @param {string[]} args
   * @param {() => string} write Gives its statements.
   */
  callHelper(label, result, types, args, write) {
    const name = this.helper(label, types.map(({ key }) => key).join(), () => {
      const parameters = types.map((type, i) => `${'abc'[i]}: ${this.type(type)}`);
      return `(${parameters.join(', ')}) -> ${this.type(result)} { ${write()} }`;
    });
    return `${name}(${args.join(', ')})`;
  }

  /**
   * A number with a suffix, so that it is never abstract.
   *
   * @param {string} kind
   * @param {number} value
   */
  scalar(kind, value) {
    if (kind === 'bool') return String(value !== 0);
    if (kind === 'i32' && value === -0x80000000) return 'i32(-2147483648)';
    if (!Number.isFinite(value)) {
      // Only a value of run time may be infinite or NaN.
      const name = this.helper('float', '', () => '(a: u32) -> f32 { return bitcast<f32>(a); }');
      return `${name}(0x${value > 0 ? '7f8' : value < 0 ? 'ff8' : '7fc'}00000u)`;
    }
    let size = Math.abs(value);
    if (kind === 'f32' && Math.fround(Number(size.toPrecision(7))) === size) {
      size = Number(size.toPrecision(7));
    }
    return value < 0 || Object.is(value, -0) ? `(-${size}${kind[0]})` : `${size}${kind[0]}`;
  }

  /**
   * @param {Type} type
   * @param {Value} value
   * @returns {string}
   */
  literal(type, value) {
    if (type.size === 1) return this.scalar(type.kind, /** @type {number} */ (value[0]));
    if (type.size > 1) {
      const isSplat = type.columns === 1 && value.every((x) => Object.is(x, value[0]));
      const numbers = /** @type {number[]} */ (isSplat ? [value[0]] : value);
      return `${this.type(type)}(${numbers.map((x) => this.scalar(type.kind, x)).join(', ')})`;
    }
    let name = this.names.get(value);
    if (name) return name;
    const fields = [...type.fields.values()];
    const parts = value.map((part, i) =>
      this.literal(fields[i]?.type ?? type.element, /** @type {Value} */ (part)),
    );
    const text = `${this.type(type)}(${parts.join(', ')})`;
    name = `gl_constant_${this.names.size}`;
    if (/\bgl_\w+\(/.test(text)) {
      this.declare(`fn ${name}() -> ${this.type(type)} { return ${text}; }`);
      name += '()';
    } else this.declare(`const ${name} = ${text};`);
    this.names.set(value, name);
    return name;
  }

  /**
   * Counts printed text. Long names in macros, or lookups in arrays, could make any amount of it.
   *
   * @param {number} characters
   */
  spend(characters) {
    this.characters += characters;
    if (this.characters > LIMITS.printed)
      failLimit(this.line, LIMITS.printed, 'characters of WGSL');
  }

  /** @param {string} text What stands at module scope. */
  declare(text) {
    this.spend(text.length);
    this.declarations.push(text);
  }

  /** @param {string} text */
  emit(text) {
    this.spend(this.indent.length + text.length);
    this.lines.push(this.indent + text);
  }

  /**
   * Starts a block.
   *
   * @param {string} head
   */
  open(head) {
    this.emit(`${head} {`);
    this.indent += '  ';
    this.depth += 2;
    if (this.depth > LIMITS.printedDepth) {
      failLimit(this.line, LIMITS.printedDepth / 2, 'nested branches and loops');
    }
  }

  /**
   * Ends a block, and starts the next one of the same statement.
   *
   * @param {string} head
   */
  reopen(head) {
    this.lines.push(`${this.indent.slice(2)}} ${head} {`);
  }

  close() {
    this.indent = this.indent.slice(2);
    this.depth -= 2;
    this.emit('}');
  }

  /**
   * Computes a value now, and gives the name that holds it.
   *
   * @param {string} text
   * @param {'let' | 'var'} [keyword]
   */
  save(text, keyword = 'let') {
    const name = `gl_${this.temporaries++}`;
    this.emit(`${keyword} ${name} = ${text};`);
    return name;
  }

  /**
   * Makes a value cheap to write several times.
   *
   * @param {string} text
   */
  share(text) {
    return /^\w+$/.test(text) ? text : this.save(text);
  }
}

/**
 * The fields that a struct keeps in WGSL: all but those that hold only samplers.
 *
 * @param {Type} type
 * @returns {Field[]}
 */
export function numericFields(type) {
  return [...type.fields.values()].filter((field) => field.type.components > 0);
}
