import assert from 'node:assert/strict';
import fc from 'fast-check';
import { HDRLoader as TheirLoader } from 'three/addons/loaders/HDRLoader.js';
import { FloatType, HalfFloatType, LinearSRGBColorSpace, UnsignedByteType } from 'trefoil3d';
import { HDRLoader } from 'trefoil3d/addons/loaders/HDRLoader.js';

const HEAD = '#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n';
const file = (text, bytes = []) => new Uint8Array([...Buffer.from(text), ...bytes]).buffer;
const parse = (buffer) => new HDRLoader().setDataType(FloatType).parse(buffer);
const reds = ({ data }) =>
  [...data].filter((_, i) => i % 4 === 0).map((red) => Math.round(red * 255));
const counting = (count) => Array.from({ length: count }, (_, i) => [i + 1, 0, 255, 128]).flat();

/** Codes each channel as a literal stretch followed by a run of its last value. */
function codedRow(pixels, run) {
  const width = pixels.length + run;
  const channel = (c) => [
    pixels.length,
    ...pixels.map((pixel) => pixel[c]),
    128 + run,
    pixels.at(-1)[c],
  ];
  return [2, 2, width >> 8, width & 255, ...[0, 1, 2, 3].flatMap(channel)];
}

describe('HDRLoader', () => {
  const pixel = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.integer({ min: 100, max: 160 }));
  const rows = fc.array(fc.array(pixel, { minLength: 5, maxLength: 5 }), {
    minLength: 1,
    maxLength: 4,
  });
  const coded = (lines, run) =>
    file(
      `${HEAD}-Y ${lines.length} +X ${5 + run}\n`,
      lines.flatMap((line) => codedRow(line, run)),
    );

  it('decodes run-length files as three.js does', () => {
    const property = fc.property(
      rows,
      fc.integer({ min: 3, max: 127 }),
      fc.constantFrom(FloatType, HalfFloatType),
      (lines, run, type) => {
        const [ours, theirs] = [HDRLoader, TheirLoader].map((Loader) =>
          new Loader().setDataType(type).parse(coded(lines, run)),
        );
        assert.deepEqual(ours, theirs);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('refuses every shortened file, and decodes or refuses every altered one', () => {
    const property = fc.property(rows, fc.nat(), fc.nat(255), (lines, place, byte) => {
      const bytes = new Uint8Array(coded(lines, 20));
      assert.throws(() => parse(bytes.slice(0, place % bytes.length)), { code: /^HDR_/ });
      bytes[place % bytes.length] = byte;
      try {
        assert.ok(parse(bytes).data.every(Number.isFinite));
      } catch (error) {
        assert.match(error.code, /^HDR_/);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('turns every scan order upright', () => {
    const orders = {
      '-Y 2 +X 3': [1, 2, 3, 4, 5, 6],
      '+Y 2 +X 3': [4, 5, 6, 1, 2, 3],
      '-Y 2 -X 3': [3, 2, 1, 6, 5, 4],
      '+X 3 -Y 2': [1, 3, 5, 2, 4, 6],
      '-X 3 +Y 2': [6, 4, 2, 5, 3, 1],
    };
    for (const [order, expected] of Object.entries(orders)) {
      assert.deepEqual(reds(parse(file(`${HEAD}${order}\n`, counting(6)))), expected, order);
    }
  });

  it('reads headers with Windows line ends, other signatures and non-ASCII comments', () => {
    const picture = parse(
      file('#?RGBE\r\n# Café 空\r\nEXPOSURE= 2.5\r\n\r\n-Y 1 +X 2\r\n', counting(2)),
    );
    assert.deepEqual([picture.exposure, reds(picture)], [2.5, [1, 2]]);
  });

  it('names the cause of a refusal', () => {
    const cases = {
      HDR_SIGNATURE: file('<!doctype html>'),
      HDR_HEADER: file(HEAD),
      HDR_FORMAT: file(`${HEAD.replace('rgbe', 'xyze')}-Y 1 +X 1\n`, counting(1)),
      HDR_SIZE: file(`${HEAD}-Y 99999 +X 99999\n`),
      HDR_TRUNCATED: file(`${HEAD}-Y 16384 +X 32000\n`, counting(9)),
      HDR_SCANLINE: file(`${HEAD}-Y 1 +X 8\n`, [2, 2, 0, 8, 137, ...counting(4)]),
    };
    for (const [code, buffer] of Object.entries(cases))
      assert.throws(() => parse(buffer), { code });
    assert.throws(() => new HDRLoader().setDataType(UnsignedByteType).parse(file('')), {
      code: 'HDR_TYPE',
    });
  });

  it('loads a linear half-float texture', async () => {
    const bytes = Buffer.from(file(`${HEAD}-Y 1 +X 2\n`, counting(2)));
    const texture = await new HDRLoader().loadAsync(
      `data:image/vnd.radiance;base64,${bytes.toString('base64')}`,
    );
    assert.deepEqual(
      [texture.image.width, texture.type, texture.colorSpace, texture.flipY],
      [2, HalfFloatType, LinearSRGBColorSpace, true],
    );
  });
});
