// The methods and swizzles that every node has. Each only records an operation by name; what the
// name means is for the builder's rules to say. They are typed in types/nodes.d.ts.

import { EventDispatcher } from '../../core/EventDispatcher.js';
import { getRealm, openStack, withdraw } from './stack.js';
import { SHAPES } from './typeNames.js';
import { warnOfSurplus } from './values.js';
/** @import { Node, OperationNode } from './Node.js' */

/** @typedef {(op: string, args: unknown[], detail?: string) => OperationNode} Create */

/** The operations that the shading languages write as symbols. */
export const OPERATORS = {
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
  mod: '%',
  equal: '==',
  notEqual: '!=',
  lessThan: '<',
  lessThanEqual: '<=',
  greaterThan: '>',
  greaterThanEqual: '>=',
  and: '&&',
  or: '||',
  xor: '^^',
  not: '!',
  bitAnd: '&',
  bitOr: '|',
  bitXor: '^',
  bitNot: '~',
  shiftLeft: '<<',
  shiftRight: '>>',
};

/** The operations that are written as calls. */
export const FUNCTIONS =
  'abs acos acosh all any asin asinh atan atanh cbrt ceil clamp cos cosh cross dFdx dFdy degrees determinant difference distance dot exp exp2 faceForward floor fract fwidth inverse inverseSqrt length lengthSq log log2 max min mix negate normalize oneMinus pow pow2 pow3 pow4 radians reciprocal reflect refract remap remapClamp round saturate sign sin sinh smoothstep sqrt step tan tanh transformDirection transpose trunc';

/** The operations whose settings are plain JavaScript, kept as JSON. */
const DISPLAY_METHODS = 'toneMapping renderOutput workingToColorSpace colorSpaceToWorking';

/** The engine's classes whose components `=` assigns to. */
const ASSIGNABLE =
  /^(Accessor|(Buffer)?Attribute|Const|(Cube|Storage)?Texture|Operation|Pass|PMREM|Reference|Uniform)Node$/;

/**
 * Every run of up to four of the letters.
 *
 * @param {string} letters
 */
function swizzles(letters) {
  const runs = [''];
  for (let i = 0; runs[i].length < 4; i++) {
    runs.push(
      runs[i] + letters[0],
      runs[i] + letters[1],
      runs[i] + letters[2],
      runs[i] + letters[3],
    );
  }
  return runs.slice(1);
}

/**
 * A swizzle of a swizzle becomes one, which can be assigned to.
 *
 * @param {Create} create
 * @param {Node} owner
 * @param {string} letters
 */
function swizzle(create, owner, letters) {
  const { op, args, detail } = /** @type {OperationNode} */ (owner);
  const merged = op === 'swizzle' && letters.replace(/./g, (c) => detail['xyzw'.indexOf(c)] ?? '');
  if (merged && merged.length === letters.length) return create('swizzle', args, merged);
  return create('swizzle', [owner], letters);
}

/**
 * Makes an assignment. A target that is no variable becomes one, declared where it was made.
 *
 * @param {Create} create
 * @param {Node} target
 * @param {unknown} value
 */
function assign(create, target, value) {
  const open = openStack('assign()');
  let root = /** @type {OperationNode} */ (/** @type {unknown} */ (target));
  while (root.op === 'swizzle' || root.op === 'element' || root.op === 'member') {
    root = /** @type {OperationNode} */ (root.args[0]);
  }
  if (root.op !== 'var' && !open.declared.has(root)) {
    open.declared.add(root);
    let stack = open;
    while (stack.parent && root.id < stack.firstId) stack = stack.parent;
    const { statements } = stack;
    let at = statements.length;
    while (at > 0 && statements[at - 1].id > root.id) at--;
    const declaration = create('declare', [root]);
    // It takes the target's id, so that the statements stay in the order of their ids.
    declaration.id = root.id;
    if (statements[at - 1]?.id !== root.id) statements.splice(at, 0, declaration);
    else if (statements[at - 1] === root) statements[at - 1] = declaration;
  }
  open.statements.push(create('assign', [target, value]));
  return target;
}

/**
 * @param {Create} create
 * @returns {new () => EventDispatcher<{ dispose: {} }>} A base class that has the methods.
 */
export function chainable(create) {
  // Gathered apart, since V8 takes quadratic time to add over a thousand members to a prototype.
  const members = Object.create(null);
  /**
   * @param {string} name
   * @param {(this: Node, ...args: any[]) => unknown} value
   */
  const method = (name, value) =>
    Object.defineProperty(members, name, { value, writable: true, configurable: true });
  /**
   * @param {string} name
   * @param {(this: Node) => Node} get
   */
  const part = (name, get) =>
    Object.defineProperty(members, name, {
      get,
      set(value) {
        // A subclass may keep a property of its own under a name such as `a`, from its constructor.
        const isOurs = ASSIGNABLE.test(this.type) && Object.hasOwn(this.constructor, 'type');
        if (
          isOurs ||
          (getRealm().stack &&
            (this.isOperationNode ||
              this.isConstNode ||
              this.isCallNode ||
              'isTextureNode' in this))
        )
          assign(create, get.call(this), value);
        else
          Object.defineProperty(this, name, {
            value,
            writable: true,
            enumerable: true,
            configurable: true,
          });
      },
    });

  for (const op of [...Object.keys(OPERATORS), ...FUNCTIONS.split(' ')]) {
    const isLast = op === 'mix' || op === 'smoothstep' || op === 'step';
    method(op, function (...args) {
      return create(op, isLast ? [...args, this] : [this, ...args]);
    });
    method(`${op}Assign`, function (...args) {
      return assign(create, this, create(op, isLast ? [...args, this] : [this, ...args]));
    });
  }
  for (const type of [...SHAPES.keys(), 'color']) {
    const name = type.replace(/^.(v(?=ec))?/, (start) => start.toUpperCase());
    method(`to${name}`, function (...rest) {
      return create('convert', [this, ...rest], type);
    });
  }
  for (const [name, op] of [
    ['toVar', 'var'],
    ['toConst', 'const'],
  ]) {
    method(name, function (label) {
      const variable = create(op, [withdraw(this)]).setName(label ?? '');
      getRealm().stack?.statements.push(create('declare', [variable]));
      return variable;
    });
  }
  for (const [name, op] of [
    ['increment', 'add'],
    ['decrement', 'sub'],
  ]) {
    method(name, function () {
      const before = this.toConst();
      assign(create, this, create(op, [this, 1]));
      return before;
    });
    method(`${name}Before`, function () {
      return assign(create, this, create(op, [this, 1]));
    });
  }
  method('assign', function (value) {
    warnOfSurplus('assign', arguments, 1);
    return assign(create, this, value);
  });
  method('element', function (index) {
    warnOfSurplus('element', arguments, 1);
    return create('element', [this, index]);
  });
  method('get', function (name) {
    return create('member', [this], name);
  });
  method('select', function (a, b) {
    warnOfSurplus('select', arguments, 2);
    return create('select', [this, withdraw(a), withdraw(b)]);
  });
  for (const name of ['toVarying', 'toVertexStage']) {
    method(name, function (label) {
      return create('varying', [withdraw(this)]).setName(label ?? '');
    });
  }
  for (const name of DISPLAY_METHODS.split(' ')) {
    method(name, function (...settings) {
      const exposure = name === 'toneMapping' ? settings.splice(1) : [];
      const args = [this, ...exposure].filter((arg) => arg !== null && arg !== undefined);
      return create(name, args, JSON.stringify(settings));
    });
  }
  method('toStack', function () {
    openStack('toStack()').statements.push(withdraw(this));
    return this;
  });
  method('discard', function () {
    openStack('discard()').statements.push(
      create('if', [this, create('block', [create('discard', [])])]),
    );
  });

  const plain = swizzles('xyzw');
  for (const names of [plain, swizzles('rgba'), swizzles('stpq')]) {
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      const components = plain[i];
      part(name, function () {
        return swizzle(create, this, components);
      });
      if (!/^x?y?z?w?$/.test(components)) continue;
      method(`set${name.toUpperCase()}`, function (value) {
        return create('replace', [this, value], components);
      });
      method(`flip${name.toUpperCase()}`, function () {
        const flipped = create('swizzle', [this], components).oneMinus();
        return create('replace', [this, flipped], components);
      });
    }
  }
  for (let i = 0; i < 32; i++) {
    part(`${i}`, function () {
      return create('element', [this, i]);
    });
  }
  class Chainable extends EventDispatcher {}
  Object.setPrototypeOf(
    Chainable.prototype,
    Object.setPrototypeOf(members, EventDispatcher.prototype),
  );
  return /** @type {new () => EventDispatcher<{ dispose: {} }>} */ (Chainable);
}
