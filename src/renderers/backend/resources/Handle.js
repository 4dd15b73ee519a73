/** @import { BackendMemory } from '../Backend.js' */

/**
 * What the caches report to.
 *
 * @typedef {{ epoch: number, memory: BackendMemory, beforeDispose(): void }} Ledger
 */

let lastId = 0;

/** A number that no other handle, buffer, image or generation has. */
export function nextId() {
  return ++lastId;
}

/**
 * A counted GPU object that was made from some records, and is good while they stay as they were.
 *
 * @template {{ generation: number }} [R={ generation: number }]
 */
export class Handle {
  id = nextId();
  usedTimes = 0;
  key = '';
  /** @type {{ alive: boolean } | null} */
  cache = null;

  /** @param {R[]} records */
  constructor(records) {
    this.records = records;
  }

  isCurrent() {
    // Generations and ids come from one counter, so a later change shows as a larger number.
    const { records } = this;
    for (let i = 0; i < records.length; i++) if (records[i].generation > this.id) return false;
    return this.cache?.alive === true;
  }
}
