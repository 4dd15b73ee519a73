import path from 'node:path';
import { listFiles, readLimited, shown } from '../files.js';
import { failOn, InputError } from '../problems.js';
import { Checksums } from './Checksums.js';

/** @import { Project } from '../project.js' */
/** @import { Reporter } from '../problems.js' */
/** @import { Module } from './records.js' */

/**
 * A module with its place in the project.
 *
 * @typedef {object} Source
 * @property {string} file
 * @property {string} area Its folder, which decides its table and its place in the navigation.
 * @property {() => Buffer} read Gives its content.
 * @property {Module} module
 */

const SOURCE_LIMIT_MB = 16;

/** @param {Buffer} bytes */
export function sourceText(bytes) {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

/**
 * Reads every module of a project. A malformed comment is an error, except in an installed
 * package, which the user cannot mend.
 *
 * @param {Project} project
 * @param {Reporter} reporter
 * @param {(path: string, hash: string) => Module | undefined} [cached] Gives an earlier reading.
 * @param {Checksums} [checksums]
 * @returns {Promise<Source[]>}
 */
export async function readSources(project, reporter, cached, checksums = new Checksums()) {
  const out = project.out + path.sep;
  /** @type {(folder: string, name: string) => boolean} */
  const isOutput = (folder, name) =>
    out.startsWith(folder + path.sep) &&
    out !== folder + path.sep &&
    path.join(folder, name).startsWith(out);
  const files = project.roots.flatMap((root) =>
    listFiles(root.folder)
      .filter((name) => !isOutput(root.folder, name))
      .filter((name) => /\.([cm]?js|jsx|d\.ts)$/.test(name) && !name.endsWith('.min.js'))
      .map((name) => ({ root, name })),
  );
  if (files.length === 0) {
    throw new InputError(`${shown(project.roots[0].folder)}: there are no JavaScript files here.`);
  }
  /** @type {Source[]} */
  const sources = [];
  const errors = [];
  const told = new Set();
  for (const { root, name } of files) {
    const file = path.join(root.folder, name);
    /** @type {Buffer | undefined} */
    let bytes;
    const read = () => (bytes ??= readLimited(file, SOURCE_LIMIT_MB));
    const [id, digest] = [root.prefix + name, checksums.of(file, read)];
    let module = cached?.(id, digest);
    if (!module) {
      reporter.progress(`Reading comments: ${sources.length + 1} of ${files.length} files`);
      const { readModule } = await import('./module.js');
      module = readModule(id, sourceText(read()), digest);
    }
    for (const { line, message, fatal, once } of module.problems) {
      const text = `${shown(file)}:${line}: ${message}`;
      if (fatal && !file.split(path.sep).includes('node_modules')) errors.push(text);
      else if (!once || !told.has(message)) reporter.warn(text);
      if (once) told.add(message);
    }
    const area = name.includes('/') ? root.areaPrefix + name.split('/')[0] : root.area;
    sources.push({ file, area, read, module });
  }
  failOn(errors);
  return sources;
}
