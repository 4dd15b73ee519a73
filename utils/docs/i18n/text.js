const BLOCK_START = /^\s*(?:[-*+]\s|\d+[.)]\s|\||>)/;
const CODE_OR_LINK =
  /```.*?```|`[^`]+`|\{@link(?:code|plain)?\s+([^\s|}]+)|\]\(([^)\s]+)\)|https?:\/\/[\w./#?=&%~:+-]*[\w/]/gs;

/**
 * Joins the lines that a comment's margin broke. Paragraphs, lists and fenced code keep theirs.
 *
 * @param {string} text
 */
export function unwrap(text) {
  if (!text.includes('\n')) return text.trim();
  let result = '';
  let fenced = false;
  let joinable = false;
  for (const line of text.trim().split('\n')) {
    const isFence = /^\s*```/.test(line);
    const isProse = !fenced && !isFence && line.trim() !== '';
    if (isProse && joinable && !BLOCK_START.test(line)) result += ` ${line.trim()}`;
    else result += `\n${fenced || BLOCK_START.test(line) ? line.trimEnd() : line.trim()}`;
    if (isFence) fenced = !fenced;
    joinable = isProse;
  }
  return result.trim();
}

/**
 * Removes what editors add to a text without being asked.
 *
 * @param {string} text
 */
export function tidy(text) {
  return text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '')
    .replace(/^[\s\u200b]+|(?<![\s\u200b])[\s\u200b]+$/g, '')
    .normalize('NFC');
}

/**
 * Gives what is left of a text when its wrapping is disregarded.
 *
 * @param {string} text
 */
export function flatten(text) {
  if (!/[^ -~]| {2}/.test(text)) return text.trim();
  return text.replace(/\s+/g, ' ').trim().normalize('NFC');
}

/**
 * @param {string} a
 * @param {string} b
 */
export function sameText(a, b) {
  return a === b || flatten(a) === flatten(b);
}

/**
 * Says how the code spans and link targets of a translation differ from those of the English.
 *
 * @param {string} english
 * @param {string} translation
 * @returns {string} Empty where they agree, in whatever order.
 */
export function compareCode(english, translation) {
  const [wanted, found] = [english, translation].map(
    (text) =>
      new Set(
        [...text.matchAll(CODE_OR_LINK)].map(([all, name, url]) =>
          name ? `{@link ${name}}` : (url ?? flatten(all)),
        ),
      ),
  );
  const lacking = [...wanted].filter((item) => !found.has(item));
  const extra = [...found].filter((item) => !wanted.has(item));
  return [
    lacking.length && `lacks ${lacking.join(', ')}`,
    extra.length && `adds ${extra.join(', ')}`,
  ]
    .filter(Boolean)
    .join(' and ');
}
