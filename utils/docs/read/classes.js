import { declare, declareProperties, findTag } from './comment.js';
import { readFunction } from './signatures.js';
import { lineOf } from './SourceFile.js';
import { mergeMembers, readAccessor, readValue, unmixed } from './values.js';

/** @import { Class, ClassMethod, Node } from '@babel/types' */
/** @import { Declaration, Parameter } from './records.js' */
/** @import { SourceFile } from './SourceFile.js' */

/**
 * Reads the `this.x = …` lines of a constructor.
 *
 * @param {SourceFile} file
 * @param {ClassMethod} node
 * @param {Parameter[]} params
 * @returns {Declaration[]}
 */
function readAssignments(file, node, params) {
  return node.body.body.flatMap((statement) => {
    if (statement.type !== 'ExpressionStatement') return [];
    const { expression } = statement;
    const isAssignment = expression.type === 'AssignmentExpression';
    const target = isAssignment ? expression.left : expression;
    if (target.type !== 'MemberExpression' || target.computed) return [];
    if (target.object.type !== 'ThisExpression') return [];
    const value = isAssignment ? expression.right : null;
    const property = readValue(file, file.textOf(target.property), 'property', value, statement);
    const param = params.find(({ name }) => value?.type === 'Identifier' && name === value.name);
    property.type ??= param?.type;
    property.value ??= param?.value;
    delete property.alias;
    return [property];
  });
}

/**
 * @param {SourceFile} file
 * @param {string} name
 * @param {Class} node
 * @param {Node} commented The node that its comment stands before.
 * @returns {Declaration}
 */
export function readClass(file, name, node, commented) {
  const { comment } = file.about(commented);
  const members = declareProperties(comment);
  /** @type {Declaration[]} */
  const assigned = [];
  /** @type {Set<string>} */
  const setters = new Set();
  for (const item of node.body.body) {
    if (item.type !== 'ClassProperty' && item.type !== 'ClassMethod') continue;
    const key = file.keyOf(item);
    let member;
    if (item.type === 'ClassProperty') {
      member = readValue(file, key, 'property', item.value, item);
    } else if (item.kind === 'get' || item.kind === 'set') {
      if (item.kind === 'set') setters.add(key);
      member = readAccessor(file, item);
    } else {
      member = readFunction(file, key, item.kind, item, item);
      if (item.kind === 'constructor') {
        member.hidden ||= Boolean(findTag(comment, 'hideconstructor'));
        assigned.push(...readAssignments(file, item, member.signatures?.[0].params ?? []));
      }
    }
    if (item.static && !member.marks.includes('static')) member.marks.push('static');
    members.push(member);
  }
  const tag = findTag(comment, 'augments', 'extends');
  const base =
    tag?.type ?? (tag?.text || (node.superClass && file.textOf(unmixed(node.superClass))));
  // An assignment without a comment only gives a default to a property declared elsewhere.
  const declared = new Set(members.map((member) => member.name));
  const added = assigned.filter((member) => member.documented || declared.has(member.name));
  return {
    ...declare(name, 'class', lineOf(node), comment),
    publicName: /^[\w$]+$/.exec(findTag(comment, 'alias')?.text ?? '')?.[0],
    templates: comment?.templates,
    bases: base ? [base] : [],
    members: mergeMembers([...members, ...added], setters),
  };
}
