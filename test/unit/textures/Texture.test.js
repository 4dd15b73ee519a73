import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DepthTexture, RenderTarget } from 'trefoil3d';
import { agree, agreeOn, real, triple } from '../core/compare.js';

describe('textures', () => {
  it('transform and wrap uvs as in three.js', () => {
    const wrap = fc.constantFrom(1000, 1001, 1002);
    agreeOn(
      [wrap, wrap, fc.boolean(), triple(-3, 3), triple(-3, 3), real(-3, 3)],
      (T, wrapS, wrapT, flipY, a, b, rotation) => {
        const texture = Object.assign(new T.Texture(), { wrapS, wrapT, flipY, rotation });
        texture.offset.fromArray(a);
        texture.repeat.fromArray(b);
        texture.center.set(0.5, 0.25);
        texture.updateMatrix();
        return texture.transformUv(new T.Vector2(a[2], b[2]));
      },
      { numRuns: 300 },
    );
  });

  it('share their source with clones, and count versions as in three.js', () => {
    agree((T) => {
      const texture = new T.DataTexture(new Uint8Array(8), 2, 1);
      texture.setValues({ anisotropy: 4, repeat: new T.Vector2(2, 3) });
      texture.needsUpdate = true;
      const copy = texture.clone();
      return [
        copy.source === texture.source,
        copy.version,
        copy.source.version,
        copy.width,
        copy.anisotropy,
        copy.repeat,
      ];
    });
  });
});

describe('RenderTarget', () => {
  it('resizes its attachments and frees the old ones as in three.js', () => {
    agree((T) => {
      const target = new T.RenderTarget(4, 4, { count: 2, type: T.HalfFloatType, samples: 4 });
      let disposals = 0;
      target.addEventListener('dispose', () => disposals++);
      target.setSize(4, 4);
      target.setSize(8, 2);
      return [
        disposals,
        target.viewport,
        target.clone().samples,
        target.textures.map(({ image, type }) => [image, type]),
      ];
    });
  });

  it('gives a clone attachments of its own', () => {
    const target = new RenderTarget(4, 4, { depthTexture: new DepthTexture() });
    target.clone().setSize(9, 9);
    assert.deepEqual([target.texture.width, target.depthTexture.width], [4, 4]);
  });
});
