// What plugins written for three.js call beyond its documented hooks.
import assert from 'node:assert/strict';
import { BufferAttribute, Group, NumberKeyframeTrack, RGBAFormat } from 'trefoil3d';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { exportValid } from './exportKit.js';
import { assertNear, Model } from './model.js';

describe('a plugin written for three.js', () => {
  it('makes tracks of its own from accessors', async () => {
    const model = new Model();
    model.accessor(Uint8Array.of(0, 0, 0, 0, 255, 0), 'SCALAR', { normalized: true });
    const { parser } = await model.load();
    const values = parser._getArrayFromAccessor(await parser.getDependency('accessor', 0));
    const track = new NumberKeyframeTrack('.opacity', [0, 1], values);
    parser._createCubicSplineTrackInterpolant(track);
    assertNear(track.createInterpolant().evaluate(0.25), [3 / 16 - 2 / 64]);
  });

  for (const binary of [true, false]) {
    it(`adds bytes, buffer views and images to ${binary ? 'GLB' : 'JSON'}`, async () => {
      const exporter = new GLTFExporter().register((writer) => ({
        afterParse() {
          const colors = new BufferAttribute(Uint8Array.of(1, 2, 3, 4, 5, 6), 3, true);
          assert.deepEqual(writer.processBufferView(colors, 5121, 1, 1), { id: 0, byteLength: 3 });
          const buffer = writer.processBuffer(Uint8Array.of(7, 8, 9).buffer);
          writer.json.bufferViews.push({ buffer, byteOffset: writer.byteOffset, byteLength: 3 });
          writer.byteOffset += 3;
          writer.processAccessor(new BufferAttribute(Float32Array.of(0.5), 1));
          const image = { data: Uint8Array.of(1, 1, 1, 1, 2, 2, 2, 2), width: 1, height: 2 };
          writer.json.textures = [{ source: writer.processImage(image, RGBAFormat, true) }];
        },
      }));
      const { load, values, pixels } = await exportValid(new Group(), { exporter, binary });
      const { parser } = await load();
      const views = (await parser.getDependencies('bufferView')).slice(0, 2);
      assert.deepEqual(
        views.flatMap((view) => [...new Uint8Array(view)]),
        [4, 5, 6, 7, 8, 9],
      );
      assert.deepEqual(values(0), [0.5]);
      assert.deepEqual(pixels({ index: 0 }), [2, 2, 2, 2, 1, 1, 1, 1]);
    });
  }
});
