// The rules of blocks, branches, loops and jumps.

import { createError } from '../../utils/errors.js';
import { addLine } from '../builder/generate.js';
import { acts } from './values.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Block, Rule } from '../builder/NodeData.js' */

/** The deepest nesting of braces that WGSL compilers must take is 127, and each block counts twice. */
const MAX_NESTING = 60;

/** @type {Rule} */
export const BLOCK = {
  isStatement: true,
  isScope: true,
  resolve(data) {
    data.inputs = data.inputs.filter(acts);
    return 'void';
  },
  enter(data, { _scopes: { unit } }) {
    const parent = unit.block;
    if (parent.depth > MAX_NESTING) {
      throw createError('NODE_LIMIT', `Branches and loops nest at most ${MAX_NESTING} deep.`);
    }
    unit.block = { lines: [], depth: parent.depth + 1, parent, isOpen: true };
    if (data.inner) data.inner.block = unit.block;
  },
  code(args, data, { _scopes: { unit } }) {
    const { block } = unit;
    block.isOpen = false;
    data.floor = unit.block = /** @type {Block} */ (block.parent);
    return ['{', ...block.lines, `${'  '.repeat(unit.block.depth)}}`].join('\n');
  },
};

/**
 * @param {Rule['resolve']} resolve
 * @param {(...args: Parameters<NonNullable<Rule['code']>>) => string} write Gives the line.
 * @param {Partial<Rule>} [traits]
 * @returns {Rule}
 */
const statement = (resolve, write, traits) => ({
  ...traits,
  isStatement: true,
  resolve,
  code(args, data, builder) {
    const line = write(args, data, builder);
    if (line) addLine(builder._scopes.unit.block, line);
    return '';
  },
});

export const IF = /* @__PURE__ */ statement(
  (data) => {
    data.wants = ['bool'];
    return 'void';
  },
  ([condition, then, otherwise]) =>
    `if (${condition}) ${then}${otherwise ? ` else ${otherwise}` : ''}`,
);

/** @type {Rule} */
export const COUNTER = {
  isPlace: true,
  isName: true,
  resolve: ({ node }) => node.detail,
  code(args, data, builder) {
    data.floor = builder._scopes.unit.block;
    return (data.label ||= builder._names.local(data.node.name));
  },
};

/**
 * Its operands are a counter, its start, end and step, and the body; or only the body.
 *
 * @type {Rule}
 */
export const LOOP = /* @__PURE__ */ statement(
  (data) => {
    const [{ type }] = data.inputs;
    if (type !== 'void') data.wants = [type, type, type, type];
    return 'void';
  },
  ([name, start, end, step, body], { node, wants }, builder) => {
    builder._scopes.unit.loopDepth--;
    if (!body) return `for (;;) ${name}`;
    const advance = `${name} ${node.detail.includes('>') ? '-' : '+'}= ${step}`;
    return `for (${builder.getVar(wants[0], name)} = ${start}; ${name} ${node.detail} ${end}; ${advance}) ${body}`;
  },
  { isTight: true, enter: (data, builder) => void builder._scopes.unit.loopDepth++ },
);

/** @param {string} message */
const misplaced = (message) => createError('NODE_STAGE', message);

export const JUMP = /* @__PURE__ */ statement(
  (data) => {
    if (data.node.detail !== 'local') data.oldestWrite = -1;
    return 'void';
  },
  (args, { node }, builder) => {
    if (!builder._scopes.unit.loopDepth) throw misplaced(`A ${node.op} must be inside a Loop().`);
    return `${node.op};`;
  },
);

export const DISCARD = /* @__PURE__ */ statement(
  (data, { shaderStage }) => {
    if (shaderStage !== 'fragment')
      throw misplaced(`Discard() is used in the ${shaderStage} stage.`);
    data.oldestWrite = -1;
    return 'void';
  },
  () => 'discard;',
);

/** @param {NodeBuilder} builder */
const returnsValue = (builder) => (builder._scopes.unit.returnType ?? 'void') !== 'void';

export const RETURN = /* @__PURE__ */ statement(
  (data, builder) => {
    const { returnType, stage } = builder._scopes.unit;
    const isImplied = data.node.detail === 'implied';
    if (returnsValue(builder)) {
      if (!data.inputs.length) throw misplaced(`Return() needs a ${returnType} in this function.`);
      data.wants = [`${returnType}`];
    } else if (!isImplied && returnType === null && stage !== 'compute') {
      throw misplaced('Return() needs a compute shader or a function with a layout.');
    } else data.inputs = [];
    // Leaving is an effect for the calls that are inlined here, but not for the function's callers.
    if (data.inputs.length || !isImplied) data.oldestWrite = Math.min(data.oldestWrite, 0);
    return 'void';
  },
  ([value], { node }) => (value ? `return ${value};` : node.detail ? '' : 'return;'),
);
