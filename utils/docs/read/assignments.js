import { mergeMembers, readValue } from './values.js';

/** @import { Node } from '@babel/types' */
/** @import { Declaration, Module, Parameter } from './records.js' */
/** @import { SourceFile } from './SourceFile.js' */

/**
 * Lists the statements of a block, with those inside its branches, loops and `try`s.
 *
 * @param {Node | null | undefined} node
 * @returns {Node[]}
 */
function statementsOf(node) {
  if (node?.type === 'BlockStatement') return node.body.flatMap(statementsOf);
  if (node?.type === 'IfStatement') return [node.consequent, node.alternate].flatMap(statementsOf);
  if (node?.type === 'TryStatement') return statementsOf(node.block);
  if (node?.type === 'ForOfStatement' || node?.type === 'ForStatement')
    return statementsOf(node.body);
  return node ? [node] : [];
}

/**
 * Takes apart `owner.name = value`, a bare `owner.name`, or `Object.defineProperty(owner, 'name')`.
 *
 * @param {SourceFile} file
 * @param {Node} statement
 * @returns {{ owner: string, name: string, value: Node | null } | undefined}
 */
function readAssignment(file, statement) {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type === 'CallExpression') {
    const [owner, name] = expression.arguments;
    const defines =
      name?.type === 'StringLiteral' && file.textOf(expression.callee) === 'Object.defineProperty';
    return defines ? { owner: file.textOf(owner), name: name.value, value: null } : undefined;
  }
  const isAssignment = expression.type === 'AssignmentExpression';
  const target = isAssignment ? expression.left : expression;
  if (target.type !== 'MemberExpression' || target.computed) return undefined;
  const value = isAssignment ? expression.right : null;
  return { owner: file.textOf(target.object), name: file.textOf(target.property), value };
}

/**
 * Reads the `this.x = …` lines of a function. Only a constructor's own lines give a default without
 * a comment; any other needs a description to count.
 *
 * @param {SourceFile} file
 * @param {Node} body
 * @param {Parameter[]} [params] Those of a constructor.
 * @returns {Declaration[]}
 */
export function readAssignments(file, body, params) {
  /** @type {Set<Node>} */
  const own = new Set(params && body.type === 'BlockStatement' ? body.body : []);
  return statementsOf(body).flatMap((statement) => {
    if (!own.has(statement) && !file.about(statement).comment?.text) return [];
    const { owner, name = '', value } = readAssignment(file, statement) ?? {};
    if (owner !== 'this') return [];
    const property = readValue(file, name, 'property', value, statement);
    const param = params?.find((each) => value?.type === 'Identifier' && each.name === value.name);
    property.type ??= param?.type;
    property.value ??= param?.value;
    delete property.alias;
    return [property];
  });
}

/**
 * Reads a described `Class.x = …`, `Class.prototype.x = …` or `exports.x = …` into its module.
 *
 * @param {SourceFile} file
 * @param {Node} statement
 * @param {Module} module
 */
export function readOuterAssignment(file, statement, module) {
  const assignment = file.about(statement).comment?.text && readAssignment(file, statement);
  if (!assignment) return;
  const { owner, name, value } = assignment;
  if (/^(module\.)?exports$/.test(owner)) {
    module.declarations.push(readValue(file, name, 'constant', value, statement));
    return;
  }
  const ownerName = owner.replace(/\.prototype$/, '');
  const target = module.declarations.find((each) => each.name === ownerName);
  if (!target) return;
  const member = readValue(file, name, 'property', value, statement);
  const isStatic = owner === ownerName && target.kind !== 'constant';
  if (isStatic && !member.marks.includes('static')) member.marks.push('static');
  target.members = mergeMembers([...(target.members ?? []), member], new Set());
}
