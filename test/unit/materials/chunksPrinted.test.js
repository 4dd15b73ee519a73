import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PRINTED_FILE, printShading } from '../../../utils/build/printShading.js';

describe('the printed shading formulas', () => {
  it('are those of the node functions', async () => {
    assert.equal(
      readFileSync(PRINTED_FILE, 'utf8').replaceAll('\r\n', '\n'),
      await printShading(),
      'A formula has changed. Run `node utils/build/printShading.js`.',
    );
  });
});
