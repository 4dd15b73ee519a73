import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { shown } from '../files.js';
import { InputError } from '../problems.js';

/** @import { Reporter } from '../problems.js' */

const LONGEST_WAIT_MS = 300_000;
const PAUSE_MS = 250;
/** The age at which a lock is taken for that of a killed command. */
const LAPSE_MS = 60_000;

/**
 * @param {string} folder
 * @returns {(() => void) | null} What releases the lock, or null if another command holds it.
 */
function tryToLock(folder) {
  const lockfilePath = path.join(folder, '.lock');
  try {
    return lockfile.lockSync(folder, { lockfilePath, stale: LAPSE_MS });
  } catch (cause) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (cause);
    if (code === 'ELOCKED') return null;
    throw new InputError(`${shown(folder)}: nothing can be written here (${message}).`, { cause });
  }
}

/**
 * Works on a language's folder while no other command can. It waits for another command only.
 * The library's own retries would also wait out a full or read-only disk, for minutes.
 *
 * @template T
 * @param {string} folder
 * @param {Reporter} reporter
 * @param {() => T} work
 */
export async function whileLocked(folder, reporter, work) {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  let release = tryToLock(folder);
  if (!release) reporter.warn(`${shown(folder)}: waiting for another command that writes here.`);
  while (!release) {
    if (performance.now() > deadline)
      throw new InputError(`${shown(folder)}: another command is still writing here.`);
    await setTimeout(PAUSE_MS);
    release = tryToLock(folder);
  }
  try {
    return work();
  } finally {
    release();
  }
}
