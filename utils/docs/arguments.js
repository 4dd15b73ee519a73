import { parseArgs } from 'node:util';
import { InputError } from './problems.js';

/** @import { Reporter } from './problems.js' */
/** @import { Project } from './project.js' */

/**
 * What a command is run with.
 *
 * @typedef {object} Invocation
 * @property {Project} project
 * @property {string[]} operands
 * @property {ReturnType<typeof parseFlags>['values']} flags
 * @property {Reporter} reporter
 */

export const HELP = `Usage: node utils/docs/cli.js <command> [--src DIR]… [--i18n DIR] [--out DIR]

Commands:
  build                     Write the site, in English and in each language.
  serve                     Serve it on loopback; rebuild and reload on each change.
      --port N                The port. By default 8080, or any free one if that is taken.
  add <lang>                Start a language, such as it or pt-BR.
  sync [lang…]              Bring the tables up to date with the comments.
  status [lang…]            Count what is translated, stale and missing.
      --stale                 List what is stale, with a word diff of the English.
      --tables                Count each table too.
      --json                  Print JSON.
  export <lang> <file.csv>  Write a sheet to fill in.
      --todo                  Only the rows that are missing or stale.
      --table NAME,…          Only these tables. "addons-*" means all that start so.
      --only NAME,…           Only these classes, functions or types; "*" works here too.
  import <lang> <file.csv>  Merge a sheet, all or nothing.
      --model                 Mark its texts as model-translated, not as reviewed.
      --encoding NAME         Its code page, if that is not the usual one for the language.
      --force                 Take the sheet's text where it conflicts with the table's.
  accept <lang> <key>…      Mark stale translations as still right.
      --reviewed              Mark them as reviewed by a person too.

Folders:
  --src DIR    Document every module in this folder, instead of this package. May be repeated.
  --i18n DIR   The tables. By default i18n/; with --src, none.
  --out DIR    The site. By default build/docs/.

Limits: 16 MB a source file, 8 MB a table, 32 MB a sheet.
The exit code is 0 on success, 1 for faulty input and 2 for a wrong command line.`;

/** The fewest and the most operands of each command, and the flags that it takes. */
const COMMANDS = {
  build: { least: 0, most: 0, flags: '' },
  serve: { least: 0, most: 0, flags: 'port' },
  add: { least: 1, most: 1, flags: '' },
  sync: { least: 0, most: Infinity, flags: '' },
  status: { least: 0, most: Infinity, flags: 'stale tables json' },
  export: { least: 2, most: 2, flags: 'todo table only' },
  import: { least: 2, most: 2, flags: 'model encoding force' },
  accept: { least: 2, most: Infinity, flags: 'reviewed' },
};

/** A command line that cannot be run. */
export class UsageError extends InputError {}

/** @param {string[]} args */
function parseFlags(args) {
  const text = /** @type {const} */ ({ type: 'string' });
  const list = /** @type {const} */ ({ type: 'string', multiple: true });
  const toggle = /** @type {const} */ ({ type: 'boolean' });
  const options = {
    ...{ src: list, i18n: text, out: text, port: text, table: list, only: list, encoding: text },
    ...{ stale: toggle, tables: toggle, json: toggle, todo: toggle },
    ...{ model: toggle, force: toggle, reviewed: toggle, help: { ...toggle, short: 'h' } },
  };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (cause) {
    throw new UsageError(/** @type {Error} */ (cause).message.replace(/\. To specify.*/, '.'), {
      cause,
    });
  }
}

/**
 * @param {string[]} args
 * @returns {Pick<Invocation, 'operands' | 'flags'> & { command: keyof typeof COMMANDS | 'help' }}
 */
export function readArguments(args) {
  const { values: flags, positionals } = parseFlags(args);
  const [name, ...operands] = positionals;
  if (flags.help || name === 'help') return { command: 'help', operands, flags };
  if (!Object.hasOwn(COMMANDS, name)) {
    const cause = name ? `"${name}" is not a command.` : 'Name a command.';
    throw new UsageError(`${cause} There are: ${Object.keys(COMMANDS).join(', ')}.`);
  }
  const command = /** @type {keyof typeof COMMANDS} */ (name);
  const { least, most, flags: own } = COMMANDS[command];
  if (operands.length < least || operands.length > most) {
    const usage = HELP.split('\n').find((line) => line.startsWith(`  ${command} `));
    throw new UsageError(`Usage: ${usage?.trim().split('  ')[0]}`);
  }
  const stray = Object.keys(flags).find((flag) => !`src i18n out ${own}`.split(' ').includes(flag));
  if (stray) throw new UsageError(`--${stray} does not go with "${command}".`);
  const { port = '0' } = flags;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`--port ${port} is not a port number.`);
  return { command, operands, flags };
}
