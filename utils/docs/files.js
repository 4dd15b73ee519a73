import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from './problems.js';

/** @param {string | Buffer} data */
export function hash(data) {
  return createHash('sha1').update(data).digest('hex').slice(0, 16);
}

/**
 * Names a file as the user would: relative to the working folder where it lies inside it.
 *
 * @param {string} file
 */
export function shown(file) {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith('..') ? file : relative || '.';
}

/**
 * Lists the files below a folder, sorted, as relative paths with forward slashes. Hidden files,
 * `node_modules` and linked folders are left out, and an absent folder is empty.
 *
 * @param {string} folder
 * @returns {string[]}
 */
export function listFiles(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((item) => {
      const file = path.join(folder, item.name);
      if (item.isDirectory()) return listFiles(file).map((inner) => `${item.name}/${inner}`);
      const isFile = item.isFile() || fs.statSync(file, { throwIfNoEntry: false })?.isFile();
      return isFile ? [item.name] : [];
    })
    .sort();
}

/**
 * @param {string} file
 * @param {number} megabytes The size past which the file is refused unread.
 */
export function readLimited(file, megabytes) {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new InputError(`${shown(file)}: there is no such file.`);
  if (stats.size > megabytes * 2 ** 20) {
    throw new InputError(`${shown(file)}: the file is larger than the limit of ${megabytes} MB.`);
  }
  return fs.readFileSync(file);
}

/** @param {string} file */
export function readIfPresent(file) {
  return fs.existsSync(file) ? fs.readFileSync(file) : null;
}

/**
 * Replaces several files, all or none. Each is written in full beside its place and then renamed
 * into it, so no reader sees half a file; a failure puts back those already replaced.
 *
 * @param {{ file: string, text: string | null }[]} changes A null text removes the file.
 */
export function writeTogether(changes) {
  const steps = changes.map(({ file, text }) => {
    const place = fs.existsSync(file) ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(place), `.${path.basename(place)}.${process.pid}.tmp`);
    return { place, draft, text, before: readIfPresent(place) };
  });
  // Removals come last: were the process killed, a moved entry would be there twice, not lost.
  steps.sort((a, b) => Number(a.text === null) - Number(b.text === null));
  /** @type {typeof steps} */
  const done = [];
  try {
    for (const { place, draft, text, before } of steps) {
      if (text === null) continue;
      fs.writeFileSync(draft, text, { flush: true });
      if (before) fs.chmodSync(draft, fs.statSync(place).mode);
    }
    for (const step of steps) {
      if (step.text === null) fs.rmSync(step.place);
      else fs.renameSync(step.draft, step.place);
      done.push(step);
    }
  } catch (error) {
    for (const { place, before } of done) {
      if (before) fs.writeFileSync(place, before);
      else fs.rmSync(place);
    }
    throw error;
  } finally {
    for (const { draft } of steps) fs.rmSync(draft, { force: true });
  }
}

/**
 * Sums up the names and the content of the files below a folder.
 *
 * @param {string} folder
 */
export function hashFolder(folder) {
  return hash(
    listFiles(folder)
      .map((name) => name + hash(fs.readFileSync(path.join(folder, name))))
      .join(),
  );
}

/**
 * Reads a record that an earlier command left. One that is absent or damaged only costs time.
 *
 * @param {string} file
 * @returns {unknown}
 */
export function readRecord(file) {
  try {
    return JSON.parse(readIfPresent(file)?.toString() ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} file
 * @param {string | Uint8Array} content
 */
export function writeFile(file, content) {
  if (!fs.existsSync(path.dirname(file))) fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
