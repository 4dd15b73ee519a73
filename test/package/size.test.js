import assert from 'node:assert/strict';
import { sizeOf } from '../../utils/bench/size.js';

// Minified and gzipped kilobytes at the start, a little above what each program takes.
const CEILINGS = { math: 2.5, 'cube-webgl': 132.6, 'cube-webgpu': 129.4, 'gltf-viewer': 175.8 };

describe('bundle sizes', () => {
  for (const [app, ceiling] of Object.entries(CEILINGS)) {
    it(`keeps ${app} within ${ceiling} kB`, async () => {
      const size = await sizeOf(app, 'ours');
      assert.ok(size <= ceiling, `It takes ${size} kB.`);
    });
  }
});
