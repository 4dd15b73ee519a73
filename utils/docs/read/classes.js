import { readAssignments } from './assignments.js';
import { declare, declareProperties, findTag } from './comment.js';
import { readFunction } from './signatures.js';
import { lineOf } from './SourceFile.js';
import { mergeMembers, readAccessor, readValue, unmixed } from './values.js';

/** @import { Class, Node } from '@babel/types' */
/** @import { Declaration } from './records.js' */
/** @import { SourceFile } from './SourceFile.js' */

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
  /** @type {Declaration[]} */
  const later = [];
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
        assigned.push(...readAssignments(file, item.body, member.signatures?.[0].params ?? []));
      } else if (!item.static) {
        later.push(...readAssignments(file, item.body));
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
  // What a method assigns is no default.
  for (const member of later) added.push({ ...member, value: undefined });
  return {
    ...declare(name, 'class', lineOf(node), comment),
    publicName: /^[\w$]+$/.exec(findTag(comment, 'alias')?.text ?? '')?.[0],
    templates: comment?.templates,
    bases: base ? [base] : [],
    members: mergeMembers([...members, ...added], setters),
  };
}
