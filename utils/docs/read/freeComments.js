import { unwrap } from '../i18n/text.js';
import { declare, declareProperties, findTag } from './comment.js';
import { writtenSignature } from './signatures.js';

/** @import { Comment } from './comment.js' */
/** @import { Binding, Declaration } from './records.js' */

/**
 * Reads the `@import` tags of a comment.
 *
 * @param {Comment} comment
 * @returns {Binding[]}
 */
export function readTypeImports(comment) {
  return comment.tags.flatMap(({ title, text }) => {
    const [, clause, from] =
      (title === 'import' && /^(.*?)\s*from\s*['"](.*?)['"]/s.exec(text)) || [];
    if (!from) return [];
    const [before, braced = ''] = clause.split(/[{}]/);
    const whole = /(\*\s*as\s+)?([\w$]+)/.exec(before);
    const named = [...braced.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)];
    return [
      ...(whole ? [{ name: whole[2], original: whole[1] ? '*' : 'default', from }] : []),
      ...named.map(([, original, name = original]) => ({ name, original, from })),
    ];
  });
}

/**
 * Reads a comment that declares something by itself: a typedef, a callback, an event, or a member
 * that it names.
 *
 * @param {Comment} comment
 * @returns {Declaration | undefined}
 */
export function readFreeComment(comment) {
  const tag = findTag(comment, 'typedef', 'callback', 'event', 'name');
  const [, path, prose] = /^(\S+)[\s-]*(.*)$/s.exec(tag?.text ?? '') ?? [];
  if (!tag || !path) return undefined;
  const [, prefix, separator, name] = /^(?:(.*)([#.~]))?(?:event:)?(.*)$/.exec(path) ?? [];
  const declaration = declare(name, 'type', comment.line, comment);
  declaration.text ||= unwrap(prose);

  if (tag.title === 'typedef' || tag.title === 'callback') {
    const members = declareProperties(comment);
    const isRecord = members.length > 0 && /^object$/i.test(tag.type ?? 'object');
    declaration.type = isRecord ? undefined : (tag.type ?? comment.type);
    if (tag.title === 'callback') declaration.signatures = [writtenSignature(comment)];
    return { ...declaration, members, templates: comment.templates };
  }
  declaration.owner = prefix ?? findTag(comment, 'memberof')?.text.replace(/(#|\.prototype)$/, '');
  if (tag.title === 'event') {
    const fields = comment.properties.map((field) => `${field.name}: ${field.type ?? 'any'}`);
    if (fields.length > 0) declaration.type = `{ ${fields.join(', ')} }`;
    return { ...declaration, kind: 'event' };
  }
  if (separator === '.' && !comment.marks.includes('static')) declaration.marks.push('static');
  if (!findTag(comment, 'function', 'func', 'method')) return { ...declaration, kind: 'property' };
  return { ...declaration, kind: 'method', signatures: [writtenSignature(comment)] };
}
