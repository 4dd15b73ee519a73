// Reads uniforms from the host's rows of four words. Only the part that an expression names is read.
import { offsetsOf, strideOf } from '../link/layout.js';
import { rootKey } from '../link/uniforms.js';
import { numeric } from '../types.js';
import { numericFields, vectorName } from './Module.js';
import { repeat } from './operators.js';

/** @import { UniformRoot } from '../interface.js' */
/** @import { Expression, Variable } from '../tree.js' */
/** @import { Field, Type } from '../types.js' */
/** @import { Printer } from './Printer.js' */

/**
 * Where a value starts: at `offset` words, and as many rows further as `rows` add up to.
 *
 * @typedef {{ root: UniformRoot, offset: number, rows: string[], rowMajor: boolean }} Address
 */

/**
 * Whether an expression is a uniform, or a field or an element in one.
 *
 * @param {Expression} node
 */
export function isUniformPart({ op, variable, args }) {
  if (variable?.storage !== 'uniform' || op === 'swizzle') return false;
  return op !== 'index' || args[0].type.kind === 'array';
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 * @returns {Address}
 */
function addressOf(printer, node) {
  const [base, index] = node.args;
  if (!base || node.type.isBlock) {
    const key = rootKey(/** @type {Variable} */ (node.variable), index && Number(index.value?.[0]));
    const root = /** @type {UniformRoot} */ (printer.linked.roots.get(key));
    return { root, offset: 0, rows: [], rowMajor: false };
  }
  const address = addressOf(printer, base);
  if (!index) {
    const field = /** @type {Field} */ (node.detail);
    address.offset += offsetsOf(base.type, address.rowMajor)[field.index];
    address.rowMajor = field.rowMajor ?? address.rowMajor;
    return address;
  }
  const stride = strideOf(node.type, address.rowMajor);
  if (index.value) address.offset += stride * Number(index.value[0]);
  else {
    // WebGL keeps an index inside its array.
    const at = `u32(clamp(i32(${printer.value(index)}), 0, ${base.type.length - 1}))`;
    address.rows.push(printer.save(stride === 4 ? at : `${at} * ${stride / 4}u`));
  }
  return address;
}

/**
 * @param {Printer} printer
 * @param {Type} type
 * @param {Address} address
 * @returns {string}
 */
function read(printer, type, { root, offset, rows, rowMajor }) {
  const first = `${offset >> 2}u`;
  const row = rows.length > 0 ? `(${[...rows, first].join(' + ')})` : first;
  const { kind, size, columns } = type;
  if (columns === 1) {
    const start = offset % 4;
    const part = size < 4 ? `.${'xyzw'.slice(start, start + size)}` : '';
    const words = `(${printer.host.uniformRow(root, row, printer.stage)})${part}`;
    if (kind === 'bool') return `${vectorName(kind, size)}(${words})`;
    return kind === 'u32' ? words : `bitcast<${vectorName(kind, size)}>(${words})`;
  }
  const key = `${root.isBlock} ${root.name} ${type.key} ${rowMajor}`;
  const loader = printer.helper('load', key, () => {
    const body = printLoader(printer, type, { root, offset: 0, rows: ['gl_row'], rowMajor });
    return `(gl_row: u32) -> ${printer.type(type)} { ${body} }`;
  });
  return `${loader}(${row})`;
}

/**
 * @param {Printer} printer
 * @param {Type} type A matrix, struct or array.
 * @param {Address} start
 */
function printLoader(printer, type, start) {
  const name = printer.type(type);
  const { rowMajor } = start;
  if (type.kind === 'array') {
    const rows = ['gl_row', `gl_i * ${strideOf(type.element, rowMajor) / 4}u`];
    const each = `gl_all[gl_i] = ${read(printer, type.element, { ...start, rows })};`;
    const loop = `for (var gl_i = 0u; gl_i < ${type.length}u; gl_i++)`;
    return `var gl_all: ${name}; ${loop} { ${each} } return gl_all;`;
  }
  if (type.kind === 'struct') {
    const offsets = offsetsOf(type, rowMajor);
    const fields = numericFields(type).map((field) =>
      read(printer, field.type, { ...start, offset: offsets[field.index] }),
    );
    return `return ${name}(${fields.join(', ')});`;
  }
  const [count, size] = rowMajor ? [type.size, type.columns] : [type.columns, type.size];
  const vectors = repeat(count, (i) =>
    read(printer, numeric('f32', size), { ...start, offset: 4 * i }),
  );
  return `return ${rowMajor ? 'transpose' : ''}(mat${count}x${size}f(${vectors}));`;
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
export function printUniform(printer, node) {
  return read(printer, node.type, addressOf(printer, node));
}
