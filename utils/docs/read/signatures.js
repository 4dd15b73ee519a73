import { declare } from './comment.js';
import { lineOf } from './SourceFile.js';

/** @import { Function as FunctionNode, Node } from '@babel/types' */
/** @import { Comment } from './comment.js' */
/** @import { Declaration, Parameter, Signature } from './records.js' */
/** @import { SourceFile } from './SourceFile.js' */

/**
 * Gives the signature that a comment spells out.
 *
 * @param {Comment | undefined} comment
 * @returns {Signature}
 */
export function writtenSignature(comment) {
  const { templates = [], params = [], outcomes = [] } = comment ?? {};
  return { text: '', templates, params, outcomes };
}

/**
 * @param {SourceFile} file
 * @param {Node} node
 * @returns {Parameter} Without a name if it is destructured.
 */
function readParameter(file, node) {
  if (node.type === 'AssignmentPattern') {
    return { ...readParameter(file, node.left), optional: true, value: file.textOf(node.right) };
  }
  if (node.type === 'RestElement') return { ...readParameter(file, node.argument), rest: true };
  const name = node.type === 'Identifier' ? node.name : '';
  return { name, text: '', type: file.about(node).comment?.type };
}

/**
 * Completes the parameters of a comment with the names and defaults in the code.
 *
 * @param {SourceFile} file
 * @param {FunctionNode} node
 * @param {Comment | undefined} comment
 * @returns {Signature}
 */
function readSignature(file, node, comment) {
  const signature = writtenSignature(comment);
  const coded = node.params.map((param) => readParameter(file, param));
  const written = signature.params.filter(({ name }) => !name.includes('.'));
  const unused = new Set(written);
  const params = coded.flatMap((param, index) => {
    const sameIndex = coded.some(({ name }) => name === written[index]?.name)
      ? null
      : written[index];
    const match = written.find(({ name }) => name === param.name) ?? sameIndex;
    if (!match) return [{ ...param, name: param.name || 'options' }];
    if (param.name && match.name !== param.name && !param.rest) {
      const message = `@param ${match.name} stands where the code has "${param.name}".`;
      file.problems.push({ line: comment?.line ?? lineOf(node), message });
    }
    unused.delete(match);
    const optional = match.optional || param.optional;
    return [
      { ...match, optional, rest: match.rest || param.rest, value: param.value ?? match.value },
    ];
  });
  const withFields = [...params, ...unused].flatMap((param) => [
    param,
    ...signature.params.filter(({ name }) => name.startsWith(`${param.name}.`)),
  ]);
  return { ...signature, params: withFields };
}

/**
 * Reads a function, a method or a constructor, with its overloads.
 *
 * @param {SourceFile} file
 * @param {string} name
 * @param {Declaration['kind']} kind
 * @param {FunctionNode} node
 * @param {Node} commented The node that its comments stand before.
 * @returns {Declaration}
 */
export function readFunction(file, name, kind, node, commented) {
  const { comment, overloads } = file.about(commented);
  const declaration = declare(name, kind, lineOf(commented), comment ?? overloads[0]);
  if (node.async && !declaration.marks.includes('async')) declaration.marks.push('async');
  if (node.generator && !declaration.marks.includes('generator'))
    declaration.marks.push('generator');
  const made =
    node.body.type === 'BlockStatement'
      ? node.body.body.find((each) => each.type === 'ClassDeclaration')
      : null;
  if (made?.superClass) declaration.mixes = file.textOf(made.superClass);
  if (overloads.length === 0) {
    const isTypedAsAWhole = declaration.type && comment?.params.length === 0;
    if (!isTypedAsAWhole) declaration.signatures = [readSignature(file, node, comment)];
    return declaration;
  }
  const defaults = node.params.map((param) => readParameter(file, param));
  declaration.text ||= overloads[0].text;
  declaration.hidden ||= overloads.every((overload) => overload.hidden);
  declaration.signatures = overloads.map((overload) => {
    const text =
      overload.text || (overload.tags.find((tag) => tag.title === 'overload')?.text ?? '');
    return {
      ...writtenSignature(overload),
      text: text === declaration.text ? '' : text,
      params: overload.params.map((param) => {
        const coded = param.optional ? defaults.find(({ name }) => name === param.name) : null;
        return { ...param, value: param.value ?? coded?.value };
      }),
    };
  });
  return declaration;
}
