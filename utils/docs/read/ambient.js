import { declare } from './comment.js';
import { lineOf } from './SourceFile.js';

/** @import * as Babel from '@babel/types' */
/** @import { Comment } from './comment.js' */
/** @import { Declaration, Signature, Template } from './records.js' */
/** @import { SourceFile } from './SourceFile.js' */

/**
 * @param {SourceFile} file
 * @param {Babel.Node | null | undefined} annotation
 */
function annotatedType(file, annotation) {
  return annotation ? file.textOf(annotation).replace(/^:\s*/, '') : undefined;
}

/**
 * @param {SourceFile} file
 * @param {Babel.TSTypeParameterDeclaration | null | undefined} node
 * @returns {Template[]}
 */
function readTemplates(file, node) {
  return (node?.params ?? []).map((param) => ({
    name: param.name,
    constraint: annotatedType(file, param.constraint),
    fallback: annotatedType(file, param.default),
    text: '',
  }));
}

/**
 * @param {SourceFile} file
 * @param {Babel.TSMethodSignature | Babel.TSCallSignatureDeclaration | Babel.TSConstructSignatureDeclaration} node
 * @param {Comment | undefined} comment
 * @returns {Signature}
 */
function readSignature(file, node, comment) {
  const params = node.parameters.map((param) => {
    const name = /[\w$]+/.exec(file.textOf(param))?.[0] ?? '';
    return {
      name,
      text: comment?.params.find((written) => written.name === name)?.text ?? '',
      type: annotatedType(file, param.typeAnnotation),
      optional: param.optional ?? undefined,
      rest: param.type === 'RestElement',
    };
  });
  const written = comment?.outcomes ?? [];
  const text = written.find(({ tag }) => tag === 'returns')?.text ?? '';
  return {
    text: '',
    templates: readTemplates(file, node.typeParameters),
    params,
    outcomes: [
      { tag: 'returns', type: annotatedType(file, node.typeAnnotation), text },
      ...written.filter(({ tag }) => tag !== 'returns'),
    ],
  };
}

/**
 * @param {SourceFile} file
 * @param {Babel.TSTypeElement[]} elements
 */
function readMembers(file, elements) {
  /** @type {Map<string, Declaration>} */
  const members = new Map();
  for (const node of elements) {
    const { comment } = file.about(node);
    const isIndex = node.type === 'TSIndexSignature';
    const unnamed = node.type === 'TSCallSignatureDeclaration' ? 'call' : 'new';
    const name =
      'key' in node ? file.keyOf(node) : isIndex ? `[${file.textOf(node.parameters[0])}]` : unnamed;
    const member = members.get(name) ?? declare(name, 'property', lineOf(node), comment);
    members.set(name, member);
    if ('optional' in node && node.optional) member.marks.push('optional');
    if ('readonly' in node && node.readonly) member.marks.push('readonly');
    if (
      isIndex ||
      node.type === 'TSPropertySignature' ||
      ('kind' in node && node.kind !== 'method')
    ) {
      member.type ??= annotatedType(file, node.typeAnnotation);
    } else {
      const text = comment && comment.text !== member.text ? comment.text : '';
      member.kind = 'method';
      (member.signatures ??= []).push({ ...readSignature(file, node, comment), text });
    }
  }
  return [...members.values()];
}

/**
 * Reads an interface or a type alias of a declaration file.
 *
 * @param {SourceFile} file
 * @param {Babel.TSInterfaceDeclaration | Babel.TSTypeAliasDeclaration} node
 * @param {Babel.Node} commented The node that its comment stands before.
 * @returns {Declaration}
 */
export function readAmbientType(file, node, commented) {
  const declaration = declare(node.id.name, 'type', lineOf(node), file.about(commented).comment);
  declaration.templates = readTemplates(file, node.typeParameters);
  if (node.type === 'TSInterfaceDeclaration') {
    declaration.bases = (node.extends ?? []).map((base) => file.textOf(base));
    declaration.members = readMembers(file, node.body.body);
  } else if (node.typeAnnotation.type === 'TSTypeLiteral') {
    declaration.members = readMembers(file, node.typeAnnotation.members);
  } else {
    declaration.type = file.textOf(node.typeAnnotation);
  }
  return declaration;
}
