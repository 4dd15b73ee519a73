import { unwrap } from '../i18n/text.js';
import { createDoclet } from './jsdoc.js';
import { splitTags } from './tags.js';

/** @import { TagValue } from './jsdoc.js' */
/** @import { Declaration, Example, Outcome, Parameter, Problem, Template } from './records.js' */
/** @import { Tag } from './tags.js' */

/**
 * One thing that a comment says. A comment holds several where it has overloads or typedefs.
 *
 * @typedef {object} Comment
 * @property {number} line
 * @property {string} text
 * @property {string | undefined} type
 * @property {string | undefined} deprecated
 * @property {boolean} hidden
 * @property {string[]} marks
 * @property {Parameter[]} params
 * @property {Parameter[]} properties
 * @property {Outcome[]} outcomes
 * @property {Template[]} templates
 * @property {Example[]} examples
 * @property {string[]} see
 * @property {{ title: string, type?: string, text: string }[]} tags The remaining tags.
 */

const OPENERS = ['typedef', 'callback', 'overload'];
const MARKS = ['readonly', 'abstract', 'static', 'async', 'generator'];
const TAGS_WITH_PROSE = [...MARKS, 'type', 'override', 'remarks'];

/**
 * @param {string} example
 * @returns {Example}
 */
function readExample(example) {
  const [, tagged = '', rest] = /^\s*(?:<caption>(.*?)<\/caption>)?(.*)$/s.exec(example) ?? [];
  const [, before, fenced] = /^(.*?)```\w*\n(.*?)\n\s*```\s*$/s.exec(rest) ?? [];
  const code = (fenced ?? rest).trim();
  const caption = unwrap(tagged || before || '');
  const isFile = fenced === undefined && /^[\w./-]+\.(?:[cm]?[jt]sx?|html?)$/.test(code);
  return isFile ? { caption, code: '', file: code } : { caption, code };
}

/**
 * @param {{ type?: string, text: string }} tag
 * @returns {Template[]}
 */
function readTemplates({ type, text }) {
  const [, name, fallback, prose] = /^\[\s*(\w+)\s*=(.*)\](?:\s+(.*))?$/s.exec(text) ?? [];
  if (name)
    return [{ name, constraint: type, fallback: fallback.trim(), text: unwrap(prose ?? '') }];
  const [, names = '', rest = ''] =
    /^(?:const\s+)?(\w+(?:\s*,\s*\w+)*)[\s-]*(.*)$/s.exec(text) ?? [];
  return names
    .split(/\s*,\s*/)
    .map((each) => ({ name: each, constraint: type, text: unwrap(rest) }));
}

/**
 * @param {string} description
 * @param {Tag[]} blocks
 * @param {string[]} types
 * @param {number} line
 * @returns {Comment}
 */
function readSection(description, blocks, types, line) {
  const doclet = createDoclet(description, blocks);
  const typeOf = (/** @type {TagValue} */ tag) => types[Number(tag.type?.names[0].slice(1))];
  const textOf = (/** @type {TagValue} */ tag) =>
    unwrap(tag.description?.replace(/^-\s+/, '') ?? '');
  /** @type {(tag: TagValue) => Parameter} */
  const parameter = (tag = {}) => {
    const type = typeOf(tag);
    const rest = type?.startsWith('...');
    return {
      name: tag.name?.replace(/^\.\.\./, '') ?? '',
      text: textOf(tag),
      type: rest ? `Array<${type.slice(3)}>` : type?.replace(/=$/, ''),
      value: tag.defaultvalue === undefined ? undefined : String(tag.defaultvalue),
      optional: tag.optional || type?.endsWith('='),
      rest,
    };
  };
  /** @type {(tag: Outcome['tag'], values?: TagValue[]) => Outcome[]} */
  const outcomes = (tag, values = []) =>
    values.filter(Boolean).map((value) => ({ tag, type: typeOf(value), text: textOf(value) }));
  const tags = (doclet.tags ?? []).map(({ title, text }) => {
    const [, index, rest] = /^(?:\{T(\d+)\})?\s*(.*)$/s.exec(text) ?? [];
    return {
      title: title === 'virtual' ? 'abstract' : title,
      type: types[Number(index)],
      text: rest,
    };
  });
  const prose = tags.filter((tag) => TAGS_WITH_PROSE.includes(tag.title)).map((tag) => tag.text);
  const paragraphs = [doclet.summary, doclet.classdesc, doclet.description, ...prose];
  return {
    line,
    text: unwrap(paragraphs.filter(Boolean).join('\n\n')),
    type: tags.find((tag) => tag.type && /^(type|const|constant)$/.test(tag.title))?.type,
    deprecated: doclet.deprecated === true ? '' : doclet.deprecated && unwrap(doclet.deprecated),
    hidden:
      doclet.access === 'private' || tags.some((tag) => /^(internal|ignore)$/.test(tag.title)),
    marks: [
      ...MARKS.filter((mark) => tags.some((tag) => tag.title === mark)),
      ...['protected', 'private'].filter((access) => access === doclet.access),
    ],
    params: (doclet.params ?? []).map(parameter),
    properties: (doclet.properties ?? []).map(parameter),
    outcomes: [
      ...outcomes('returns', doclet.returns),
      ...outcomes('yields', doclet.yields),
      ...outcomes('throws', doclet.exceptions),
    ],
    templates: tags.filter((tag) => tag.title === 'template').flatMap(readTemplates),
    examples: (doclet.examples ?? []).filter(Boolean).map(readExample),
    see: (doclet.see ?? []).filter(Boolean).map(unwrap),
    tags,
  };
}

/**
 * Reads a JSDoc comment.
 *
 * @param {string} source What stands between the comment's delimiters.
 * @param {number} line
 * @param {Problem[]} problems
 * @returns {Comment[]}
 */
export function readComment(source, line, problems) {
  const { description, tags, types } = splitTags(source, line, problems);
  /** @type {Tag[][]} */
  const sections = [[]];
  for (const tag of tags) {
    const open = sections[sections.length - 1];
    const startsAnother =
      OPENERS.includes(tag.title) && open.some((t) => OPENERS.includes(t.title));
    if (startsAnother) sections.push([tag]);
    else open.push(tag);
  }
  return sections.map((section, index) =>
    readSection(index ? '' : description, section, types, index ? section[0].line : line),
  );
}

/**
 * @param {Comment | undefined} comment
 * @param {...string} titles
 */
export function findTag(comment, ...titles) {
  return comment?.tags.find((tag) => titles.includes(tag.title));
}

/**
 * Starts a declaration with what its comment says about any kind of thing.
 *
 * @param {string} name
 * @param {Declaration['kind']} kind
 * @param {number} line
 * @param {Comment} [comment]
 * @returns {Declaration}
 */
export function declare(name, kind, line, comment) {
  const hidden = /^[_#~]/.test(name) || comment?.hidden;
  if (!comment) return { name, kind, line, text: '', marks: [], hidden };
  const { text, type, deprecated, examples, see } = comment;
  const fires = comment.tags.filter((tag) => /^(fires|emits)$/.test(tag.title));
  return {
    ...{ name, kind, line, text, type, deprecated, examples, see, hidden },
    documented: true,
    marks: [...comment.marks],
    value: findTag(comment, 'default', 'defaultvalue')?.text || undefined,
    fires: fires.map((tag) => tag.text.split(/\s/)[0].replace('event:', '')),
  };
}

/**
 * Turns the `@property` tags of a comment into members.
 *
 * @param {Comment | undefined} comment
 * @returns {Declaration[]}
 */
export function declareProperties(comment) {
  return (comment?.properties ?? []).map(({ name, text, type, value, optional }) => ({
    ...declare(name, 'property', comment?.line ?? 1),
    ...{ text, type, value },
    documented: true,
    marks: optional ? ['optional'] : [],
  }));
}
