import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createPatch } from 'diff';
import { SNAPSHOT, takeSnapshot } from '../../utils/build/snapshot.js';

describe('the API snapshot', () => {
  it('equals the declarations', () => {
    const [committed, built] = [readFileSync(SNAPSHOT, 'utf8'), takeSnapshot()];
    if (built === committed) return;
    const lines = createPatch('API', committed, built, 'committed', 'built', { context: 1 }).split(
      '\n',
    );
    assert.fail(
      `The API changed. If that is meant, run "npm run api:update".\n${lines.slice(2, 60).join('\n')}`,
    );
  });
});
