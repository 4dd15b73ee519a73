import fs from 'node:fs';
import path from 'node:path';
import { hash, readRecord, writeFile } from '../files.js';

/** @typedef {string | Uint8Array} FileContent */

/**
 * Some files of the site, and a sum of all that their content depends on.
 *
 * @typedef {object} Job
 * @property {string} name The path of its file, or a folder's with its slash if it makes several.
 * @property {string} inputs
 * @property {() => FileContent | Promise<[path: string, content: FileContent][]>} make
 */

/**
 * The site's folder. It does only the jobs whose inputs have changed, and removes the files that it
 * wrote earlier and no job makes now. It never touches any other file.
 */
export class Output {
  /** @type {Map<string, [inputs: string, ...files: string[]]>} */
  #done;
  #folder;
  #record;

  /** @param {string} folder */
  constructor(folder) {
    this.#folder = folder;
    this.#record = path.join(folder, '.cache/files.json');
    const record = readRecord(this.#record);
    this.#done = new Map(
      Array.isArray(record) ? record.filter((job) => Array.isArray(job?.[1])) : [],
    );
  }

  /** @param {string} name */
  #filesOf(name) {
    const files = this.#done.get(name)?.slice(1) ?? [];
    return name.endsWith('/') ? files : [name];
  }

  /** @param {string} name */
  #forget(name) {
    for (const file of this.#done.has(name) ? this.#filesOf(name) : []) {
      if (!file.split(/[\\/]/).includes('..'))
        fs.rmSync(path.join(this.#folder, file), { force: true });
    }
    this.#done.delete(name);
  }

  /**
   * @param {Job[]} jobs
   * @param {(text: string) => void} progress
   * @returns {Promise<number>} How many jobs were done or undone.
   */
  async update(jobs, progress) {
    const names = new Set(jobs.map(({ name }) => name));
    const obsolete = [...this.#done.keys()].filter((name) => !names.has(name));
    /** @type {Map<string, Set<string>>} */
    const listings = new Map();
    // One listing of a folder is much quicker than asking for each of its files.
    const exists = (/** @type {string} */ file) => {
      const cut = file.lastIndexOf('/') + 1;
      const folder = `${this.#folder}/${file.slice(0, cut)}`;
      const listing =
        listings.get(folder) ?? new Set(fs.existsSync(folder) ? fs.readdirSync(folder) : []);
      listings.set(folder, listing);
      return listing.has(file.slice(cut));
    };
    const due = jobs.filter(
      ({ name, inputs }) =>
        this.#done.get(name)?.[0] !== inputs || !this.#filesOf(name).every(exists),
    );
    if (due.length + obsolete.length === 0) return 0;
    // First, since a new name may differ from an old one only in case.
    for (const name of obsolete) this.#forget(name);
    // Should this build be killed, the next must not trust the files that it was replacing.
    for (const { name } of due)
      this.#done.set(name, ['', ...(this.#done.get(name)?.slice(1) ?? [])]);
    this.#save();
    for (const [index, { name, inputs, make }] of due.entries()) {
      progress(`Writing the site: ${index + 1} of ${due.length} files`);
      const made = await make();
      if (Array.isArray(made)) {
        this.#forget(name);
        for (const [file, content] of made) writeFile(path.join(this.#folder, file), content);
        this.#done.set(name, [inputs, ...made.map(([file]) => file)]);
      } else {
        writeFile(path.join(this.#folder, name), made);
        this.#done.set(name, [inputs]);
      }
    }
    this.#save();
    return due.length + obsolete.length;
  }

  #save() {
    writeFile(this.#record, JSON.stringify([...this.#done]));
  }
}

/**
 * Sums up the inputs of a job.
 *
 * @param {...unknown} inputs Plain data.
 */
export function sum(...inputs) {
  return hash(JSON.stringify(inputs));
}
