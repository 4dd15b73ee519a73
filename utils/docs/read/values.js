import { declare, declareProperties, findTag } from './comment.js';
import { readFunction, writtenSignature } from './signatures.js';
import { lineOf } from './SourceFile.js';

/** @import { ClassMethod, Node, ObjectExpression, ObjectMethod } from '@babel/types' */
/** @import { Declaration } from './records.js' */
/** @import { SourceFile } from './SourceFile.js' */

const LONGEST_VALUE = 60;
const LITERAL_TYPES = new Map([
  ['NumericLiteral', 'number'],
  ['StringLiteral', 'string'],
  ['TemplateLiteral', 'string'],
  ['BooleanLiteral', 'boolean'],
]);

/**
 * Gives the type that a value shows at a glance.
 *
 * @param {SourceFile} file
 * @param {Node} node
 * @returns {string | undefined}
 */
function evidentType(file, node) {
  const cast = file.castOf(node);
  if (cast) return cast;
  if (node.type === 'NewExpression') return file.textOf(node.callee);
  if (node.type === 'UnaryExpression' && node.operator === '-') return 'number';
  return file.textOf(node) === 'Infinity' ? 'number' : LITERAL_TYPES.get(node.type);
}

/**
 * Tells whether a value means something to a reader who does not see the code around it.
 *
 * @param {Node | null} node
 * @returns {boolean}
 */
function isPlainValue(node) {
  if (!node) return false;
  if (node.type === 'Identifier') return /^[A-Z]|^undefined$/.test(node.name);
  if (node.type === 'MemberExpression') return isPlainValue(node.object);
  if (node.type === 'UnaryExpression') return isPlainValue(node.argument);
  if (node.type === 'BinaryExpression') return isPlainValue(node.left) && isPlainValue(node.right);
  if (node.type === 'NewExpression') return node.arguments.every(isPlainValue);
  if (node.type === 'ArrayExpression') return node.elements.every(isPlainValue);
  if (node.type === 'ObjectExpression') {
    return node.properties.every(
      (item) => item.type === 'ObjectProperty' && isPlainValue(item.value),
    );
  }
  return node.type.endsWith('Literal');
}

/**
 * Gives `Base` for the mixin `draggable(Base)`, and anything else as it is.
 *
 * @param {Node} node
 * @returns {Node}
 */
export function unmixed(node) {
  const inner =
    node.type === 'CallExpression' && node.arguments.length === 1 && unmixed(node.arguments[0]);
  return inner && inner.type === 'Identifier' ? inner : node;
}

/**
 * Reads a getter or a setter as a property. A getter is read-only until its setter is met.
 *
 * @param {SourceFile} file
 * @param {ClassMethod | ObjectMethod} node
 */
export function readAccessor(file, node) {
  const { comment } = file.about(node);
  const property = declare(file.keyOf(node), 'property', lineOf(node), comment);
  property.type ??= (comment?.outcomes[0] ?? comment?.params[0])?.type;
  property.text ||= comment?.outcomes[0]?.text ?? '';
  if (node.kind === 'get' && !property.marks.includes('readonly')) property.marks.push('readonly');
  return property;
}

/**
 * Joins the declarations of one member: a getter and its setter, or a field and its assignment.
 *
 * @param {Declaration[]} members
 * @param {Set<string>} setters The names that have a setter.
 */
export function mergeMembers(members, setters) {
  /** @type {Map<string, Declaration>} */
  const merged = new Map();
  for (const member of members) {
    const key = `${member.marks.includes('static')} ${member.kind === 'event'} ${member.name}`;
    const known = merged.get(key) ?? member;
    const [main, other] =
      member.documented && !known.documented ? [member, known] : [known, member];
    main.text ||= other.text;
    main.type ??= other.type;
    main.value ??= other.value;
    main.hidden ||= other.hidden;
    if (setters.has(main.name)) main.marks = main.marks.filter((mark) => mark !== 'readonly');
    merged.set(key, main);
  }
  return [...merged.values()];
}

/**
 * @param {SourceFile} file
 * @param {ObjectExpression} node
 */
function readObject(file, node) {
  /** @type {Set<string>} */
  const setters = new Set();
  const members = node.properties.flatMap((item) => {
    if (item.type === 'SpreadElement') return [];
    const name = file.keyOf(item);
    if (item.type === 'ObjectProperty')
      return [readValue(file, name, 'property', item.value, item)];
    if (item.kind === 'set') setters.add(name);
    const isMethod = item.kind === 'method';
    return [isMethod ? readFunction(file, name, 'method', item, item) : readAccessor(file, item)];
  });
  return mergeMembers(members, setters);
}

/**
 * Reads a constant or a property, which may turn out to be a function.
 *
 * @param {SourceFile} file
 * @param {string} name
 * @param {'constant' | 'property'} kind
 * @param {Node | null | undefined} value
 * @param {Node} commented The node that its comments stand before.
 * @returns {Declaration}
 */
export function readValue(file, name, kind, value, commented) {
  const { comment } = file.about(commented);
  const callable = kind === 'constant' ? 'function' : 'method';
  const isFunction =
    value?.type === 'ArrowFunctionExpression' || value?.type === 'FunctionExpression';
  if (isFunction && !(kind === 'property' && comment?.type) && !file.castOf(value)) {
    return readFunction(file, name, callable, value, commented);
  }
  const declaration = declare(name, kind, lineOf(commented), comment);
  const hasSignature = comment?.params.length || comment?.outcomes.length;
  if (hasSignature || findTag(comment, 'function', 'func', 'method')) {
    const isTypedAsAWhole = declaration.type && !hasSignature;
    return {
      ...declaration,
      kind: callable,
      signatures: isTypedAsAWhole ? [] : [writtenSignature(comment)],
    };
  }
  if (!value) return declaration;
  if (isFunction && kind === 'constant') declaration.kind = callable;
  if (value.type === 'Identifier' && !declaration.type) declaration.alias = value.name;
  declaration.type ??= evidentType(file, value);
  if (value.type === 'CallExpression') {
    const mixed = unmixed(value);
    const origin = mixed === value ? value.callee : mixed;
    if (origin.type === 'Identifier') declaration.mixes = origin.name;
  }

  const isFrozen = value.type === 'CallExpression' && file.textOf(value.callee) === 'Object.freeze';
  const object = isFrozen ? value.arguments[0] : value;
  if (kind === 'constant' && object?.type === 'ObjectExpression') {
    const members = [...declareProperties(comment), ...readObject(file, object)];
    declaration.members = mergeMembers(members, new Set());
  } else if (isPlainValue(value) && file.textOf(value).length <= LONGEST_VALUE) {
    declaration.value ??= file.textOf(value);
  }
  return declaration;
}
