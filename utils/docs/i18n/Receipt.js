import fs from 'node:fs';
import path from 'node:path';
import { hash, readRecord, writeFile } from '../files.js';
import { revisionOf } from './entry.js';

/** @import { Sheet, SheetRow } from './sheet.js' */

/** @typedef {[key: string, exported: string, imported: string]} Line The revisions of one cell. */

/**
 * Remembers what was imported from a sheet, so that its translator can correct it and import it
 * again without being in conflict with themselves. Without a receipt that conflict is reported.
 */
export class Receipt {
  #file;

  /**
   * @param {string} out The site's folder, in whose cache it is kept.
   * @param {string} folder That of the language.
   * @param {string} sheet The sheet's file.
   */
  constructor(out, folder, sheet) {
    this.#file = path.join(out, '.cache/imports', `${hash(`${folder}\n${sheet}`)}.json`);
  }

  /**
   * Gives each cell that was imported before the revision that it had then. Someone else's sheet
   * may have been saved under the same name, so half of those cells must still be as they were.
   *
   * @param {Sheet} sheet
   * @returns {Sheet}
   */
  rebase(sheet) {
    const record = readRecord(this.#file);
    const lines = /** @type {Line[]} */ (Array.isArray(record) ? record.filter(Array.isArray) : []);
    const known = new Map(lines.map(([key, exported, imported]) => [key + exported, imported]));
    const earlier = (/** @type {SheetRow} */ { key, revision }) => known.get(key + revision);
    const kept = sheet.rows.filter((cell) => earlier(cell) === revisionOf(cell.text));
    if (kept.length * 2 < known.size) return sheet;
    const rows = sheet.rows.map((cell) => ({ ...cell, revision: earlier(cell) ?? cell.revision }));
    return { ...sheet, rows };
  }

  /** @param {SheetRow[]} rows Those that have been imported. */
  keep(rows) {
    const lines = rows
      .map(({ key, revision, text }) => [key, revision, revisionOf(text)])
      .filter(([, exported, imported]) => exported && exported !== imported);
    try {
      if (lines.length > 0) writeFile(this.#file, JSON.stringify(lines));
      else fs.rmSync(this.#file, { force: true });
    } catch {
      // The import has succeeded, and a cache that cannot be written must not say otherwise.
    }
  }
}
