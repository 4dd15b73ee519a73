import { createRequire } from 'node:module';
import path from 'node:path';

/**
 * @typedef {object} TagValue
 * @property {{ names: string[] }} [type]
 * @property {string} [name]
 * @property {string} [description]
 * @property {boolean} [optional]
 * @property {unknown} [defaultvalue]
 */

/**
 * The parts of a jsdoc doclet that the pages use.
 *
 * @typedef {object} Doclet
 * @property {string} [description]
 * @property {string} [classdesc]
 * @property {string} [summary]
 * @property {string} [access]
 * @property {string | true} [deprecated]
 * @property {TagValue[]} [params]
 * @property {TagValue[]} [properties]
 * @property {TagValue[]} [returns]
 * @property {TagValue[]} [yields]
 * @property {TagValue[]} [exceptions]
 * @property {string[]} [examples]
 * @property {string[]} [see]
 * @property {{ title: string, text: string }[]} [tags] Those that jsdoc leaves to its caller.
 */

const AT_SIGN = '\ufdd0'; // A noncharacter, which no text has.

/** Tags that jsdoc lacks, or reads more narrowly than TypeScript does. They arrive as written. */
export const RAW_TAGS = `type template overload typedef callback event fires emits name memberof
  augments extends implements default defaultvalue internal ignore readonly abstract virtual static
  async generator override inheritdoc satisfies import function func method class constant const
  enum this hideconstructor category module file remarks alias`.split(/\s+/);

/** @type {{ lookUp(title: string): unknown }} */
let dictionary;

/** Loads jsdoc's comment parser as its own command does, but without its file scanner. */
function loadJsdoc() {
  const home = path.dirname(createRequire(import.meta.url).resolve('jsdoc/package.json'));
  const requireInJsdoc = createRequire(path.join(home, 'jsdoc.js'));
  const load = requireInJsdoc('requizzle')({
    requirePaths: { before: [path.join(home, 'lib')] },
    infect: true,
  });
  const part = (/** @type {string} */ name) => load(path.join(home, 'lib/jsdoc', name));
  part('env').conf = { tags: { allowUnknownTags: true, dictionaries: ['jsdoc'] } };
  const logger = part('util/logger');
  logger.setLevel(logger.LEVELS.SILENT);
  const tags = (dictionary = part('tag/dictionary'));
  for (const title of RAW_TAGS) {
    // The prefix keeps jsdoc from acting on a tag that it knows.
    tags.defineTag(`raw-${title}`, {
      onTagged(/** @type {Doclet} */ doclet, /** @type {{ text: string }} */ { text }) {
        (doclet.tags ??= []).push({ title, text });
      },
    });
  }
  return /** @type {new (comment: string, meta: object) => Doclet} */ (part('doclet').Doclet);
}

/** @type {ReturnType<typeof loadJsdoc> | undefined} */
let JsdocDoclet;

/** @param {string} title */
export function isKnownTag(title) {
  JsdocDoclet ??= loadJsdoc();
  return RAW_TAGS.includes(title) || Boolean(dictionary.lookUp(title));
}

/**
 * Has jsdoc read one comment.
 *
 * @param {string} description
 * @param {{ title: string, body: string }[]} tags With plain names in place of their types.
 */
export function createDoclet(description, tags) {
  JsdocDoclet ??= loadJsdoc();
  const blocks = tags.map(
    ({ title, body }) => `@${RAW_TAGS.includes(title) ? 'raw-' : ''}${title}${body}`,
  );
  // A line of text that starts with "@", as `@scope/package` does, must not pass for a tag.
  const lines = [`\n${description}`, ...blocks]
    .map((block) => block.replace(/(\n[ \t]*)@/g, `$1${AT_SIGN}`))
    .join('\n')
    .replace(/^/gm, ' * ');
  const doclet = new JsdocDoclet(`/**${lines.slice(' * '.length)}\n */`, {});
  if (!lines.includes(AT_SIGN)) return doclet;
  return /** @type {Doclet} */ (JSON.parse(JSON.stringify(doclet).replaceAll(AT_SIGN, '@')));
}
