/** A fault in the user's input. The command line prints its message without a stack. */
export class InputError extends Error {
  code = 'DOCS_INPUT';
}

/**
 * Where a command tells what it does.
 *
 * @typedef {object} Reporter
 * @property {(text: string) => void} say A result.
 * @property {(text: string) => void} warn Something to look at that does not stop the work.
 * @property {(text: string) => void} progress A step of long work.
 */

const SHOWN_ERRORS = 30;

/**
 * Throws one error that lists the messages, if there are any.
 *
 * @param {string[]} messages
 * @param {string} [conclusion]
 */
export function failOn(messages, conclusion) {
  if (messages.length === 0) return;
  const lines = messages.slice(0, SHOWN_ERRORS);
  if (messages.length > lines.length) lines.push(`… and ${messages.length - lines.length} more.`);
  if (conclusion) lines.push(conclusion);
  throw new InputError(lines.join('\n'));
}

/**
 * Quotes a user's text for a message, on one line and cut short.
 *
 * @param {string} text
 */
export function quote(text) {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text);
}
