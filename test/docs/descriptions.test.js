import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../utils/build/project.js';

const SOURCE = `/** A shape. */
export class Shape {
  /** Measures it. */
  area() {}
  perimeter() {}
  /** @internal Scratch space. */
  scratch = [];
}
/** A round shape. */
export class Disc extends Shape {
  area() {}
}
/** @param {number} x */
export function twice(x) {}
`;

describe('the lint of descriptions', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'descriptions-'))));
  after(() => rmSync(folder, { recursive: true }));

  it('names what lacks a description, but no override and nothing internal', () => {
    writeFileSync(join(folder, 'shapes.js'), SOURCE);
    const script = join(root, 'utils/lint/descriptions.js');
    const { status, stderr } = spawnSync(process.execPath, [script, folder], { encoding: 'utf8' });
    assert.equal(status, 1);
    assert.deepEqual(stderr.match(/^shapes\.js:\d+: \w+/gm), [
      'shapes.js:5: perimeter',
      'shapes.js:14: twice',
    ]);
  });
});
