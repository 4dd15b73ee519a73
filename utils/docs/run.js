import { HELP, readArguments, UsageError } from './arguments.js';
import { InputError } from './problems.js';
import { describeProject } from './project.js';

/** @import { Reporter } from './problems.js' */

const PROGRESS_INTERVAL_MS = 1000;

/**
 * Results go to `print`, and everything else to `complain`, so that results can be piped.
 *
 * @param {(line: string) => void} print
 * @param {(line: string) => void} complain
 * @returns {Reporter}
 */
function createReporter(print, complain) {
  let lastProgress = performance.now();
  return {
    say: print,
    warn: (text) => complain(`warning: ${text}`),
    progress(text) {
      if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
      lastProgress = performance.now();
      complain(text);
    },
  };
}

/** Each command loads only what it needs, which matters to a short rebuild. */
const LOADERS = {
  build: async () => (await import('./site/SiteBuilder.js')).build,
  serve: async () => (await import('./site/serve.js')).serve,
  add: async () => (await import('./i18n/commands.js')).add,
  sync: async () => (await import('./i18n/commands.js')).sync,
  status: async () => (await import('./i18n/commands.js')).status,
  export: async () => (await import('./i18n/commands.js')).exportSheet,
  import: async () => (await import('./i18n/commands.js')).importSheet,
  accept: async () => (await import('./i18n/commands.js')).accept,
};

/**
 * Runs a command line.
 *
 * @param {string[]} args
 * @param {(line: string) => void} print
 * @param {(line: string) => void} complain
 * @returns {Promise<number>} The exit code.
 */
export async function run(args, print, complain) {
  try {
    const { command, operands, flags } = readArguments(args);
    if (command === 'help') {
      print(HELP);
    } else {
      const [project, reporter] = [describeProject(flags), createReporter(print, complain)];
      await (
        await LOADERS[command]()
      )({ project, operands, flags, reporter });
    }
    return 0;
  } catch (error) {
    // The system's own errors name the file and the cause; anything else is a fault of this tool.
    if (!(error instanceof InputError || (error instanceof Error && 'syscall' in error)))
      throw error;
    complain(
      `error: ${error.message}${error instanceof UsageError ? '\nGive --help for more.' : ''}`,
    );
    return error instanceof UsageError ? 2 : 1;
  }
}
