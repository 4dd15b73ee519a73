import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BufferAttribute } from '../../../src/core/BufferAttribute.js';
import { BufferCache } from '../../../src/renderers/backend/resources/BufferCache.js';
import { Handle } from '../../../src/renderers/backend/resources/Handle.js';
import { HandleCache } from '../../../src/renderers/backend/resources/HandleCache.js';
import { TextureCache } from '../../../src/renderers/backend/resources/TextureCache.js';
import { createBufferDriver } from '../../../src/renderers/backend/webgpu/buffers.js';
import { DataTexture } from '../../../src/textures/DataTexture.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 5, numRuns: 200 });
const createLedger = () => ({ epoch: 0, memory: { attributes: 0, textures: 0, programs: 0 } });
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(100)), { maxLength: 5 });

/** Changes a stretch of an array, and names it as an update range. */
function edit(owner, array, [first, length, value]) {
  const start = first % array.length;
  const count = 1 + (length % (array.length - start));
  array.fill(value, start, start + count);
  owner.addUpdateRange(start, count);
  owner.needsUpdate = true;
}

/** Keeps buffers in memory, and holds writes to WebGPU's rule of whole words. */
const memoryDevice = {
  limits: { maxBufferSize: 1024 },
  createBuffer: ({ size }) => new Uint8Array(size),
  queue: {
    writeBuffer(buffer, at, data, offset = 0, size = data.byteLength) {
      assert.deepEqual([at % 4, size % 4], [0, 0]);
      buffer.set(new Uint8Array(data.buffer ?? data, offset, size), at);
    },
  },
};

describe('the caches of a backend', () => {
  it('keep a buffer and its converted copy equal to the array through ranged edits', () => {
    const types = fc.constantFrom(Uint8Array, Int16Array, Float32Array);
    check(types, fc.integer({ min: 1, max: 13 }), edits, (Type, length, changes) => {
      const cache = new BufferCache(createLedger(), createBufferDriver(memoryDevice));
      const array = new Type(length + 1).fill(1).subarray(1);
      const attribute = new BufferAttribute(array, 1);
      const shorts = { Type: Uint16Array, stride: 1, offset: 0, size: 1, width: 1, repeat: 1 };
      const plain = cache.getCopy(cache.get(attribute), 'vertex', null).buffer;
      const converted = cache.getCopy(cache.get(attribute), 'index', shorts).buffer;
      for (const change of changes) {
        edit(attribute, array, change);
        cache.get(attribute);
      }
      assert.deepEqual([...new Type(plain.buffer, 0, length)], [...array]);
      assert.deepEqual([...new Uint16Array(converted.buffer, 0, length)], [...array]);
    });
  });

  it('keep a texture equal to its data through ranged edits, flipped or not', () => {
    const driver = {
      getLimits: () => [16, 16],
      create: ({ width, height }) => new Uint8Array(width * height * 4),
      write({ data, rowLength }, from, image, to, { width, height }) {
        for (let row = 0; row < height; row++) {
          const start = (from.y + row) * rowLength + from.x * 4;
          image.native.set(
            data.subarray(start, start + width * 4),
            ((to.y + row) * image.width + to.x) * 4,
          );
        }
      },
    };
    const side = fc.integer({ min: 1, max: 5 });
    check(side, side, fc.boolean(), edits, (width, height, flipY, changes) => {
      const cache = new TextureCache(createLedger(), driver);
      const data = new Uint8Array(width * height * 4);
      const texture = Object.assign(new DataTexture(data, width, height), {
        flipY,
        needsUpdate: true,
      });
      cache.get(texture);
      for (const change of changes) edit(texture, data, change);
      const rows = Array.from({ length: height }, (_, y) => [
        ...data.subarray(y * width * 4, (y + 1) * width * 4),
      ]);
      assert.deepEqual(
        [...cache.get(texture).image.native],
        (flipY ? rows.reverse() : rows).flat(),
      );
    });
  });

  it('free a shared handle once, with its last user', () => {
    check(fc.array(fc.tuple(fc.boolean(), fc.nat(3))), (steps) => {
      const ledger = createLedger();
      const live = new Set();
      const cache = new HandleCache(ledger, 'programs', (handle) => assert(live.delete(handle)));
      const held = [];
      for (const [takes, n] of steps) {
        if (takes) live.add((held[held.length] = cache.acquire(`${n}`, () => new Handle([]))));
        else if (n < held.length) cache.release(held.splice(n, 1)[0]);
        assert.equal(ledger.memory.programs, new Set(held.map(({ key }) => key)).size);
        assert.equal(live.size, ledger.memory.programs);
        assert(held.every((handle) => handle.isCurrent()));
      }
    });
  });
});
