import fs from 'node:fs';
import { hash } from '../files.js';

/** @typedef {Record<string, [stamp: string, checksum: string]>} Stamps By file. */

// The coarsest clock of a file system. A file younger than this could change and keep its stamp.
const SETTLED_MS = 2000;

/** Gives the checksums of files, reading only those that were touched since an earlier build. */
export class Checksums {
  /** @type {Stamps} */
  stamps = {};
  #earlier;
  #now;

  /**
   * @param {Stamps} [earlier]
   * @param {number} [now]
   */
  constructor(earlier = {}, now = Date.now()) {
    this.#now = now;
    this.#earlier = earlier;
  }

  /**
   * @param {string} file
   * @param {() => Buffer} read
   */
  of(file, read) {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    const isSettled = this.#now - ctimeMs > SETTLED_MS;
    const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    const known = this.#earlier[file];
    const checksum = known?.[0] === stamp ? known[1] : hash(read());
    if (isSettled) this.stamps[file] = [stamp, checksum];
    return checksum;
  }
}
