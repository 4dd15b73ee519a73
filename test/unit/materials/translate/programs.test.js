import assert from 'node:assert/strict';
import { PROGRAMS } from './cases.js';
import { translate, useDawn } from './support.js';

describe('GLSL translated to WGSL', () => {
  const complaint = useDawn();

  for (const [name, program] of Object.entries(PROGRAMS)) {
    it(`is valid for ${name}`, async () => assert.equal(await complaint(translate(program)), ''));
  }
});
