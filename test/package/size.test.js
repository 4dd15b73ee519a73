import assert from 'node:assert/strict';
import { sizeOf } from '../../utils/bench/size.js';

// Minified and gzipped kilobytes, about 2% above what each program takes.
const CEILINGS = { math: 2.2, 'cube-webgl': 114.8, 'cube-webgpu': 127.9, 'gltf-viewer': 174.6 };

describe('bundle sizes', () => {
  for (const [app, ceiling] of Object.entries(CEILINGS)) {
    it(`keeps ${app} within ${ceiling} kB`, async () => {
      const size = await sizeOf(app, 'ours');
      assert.ok(size <= ceiling, `It takes ${size} kB.`);
    });
  }
});
