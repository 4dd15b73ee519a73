import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ours, three } from '../core/compare.js';

describe("AnimationUtils' array functions", () => {
  const run = ({ AnimationUtils: utils, Vector2 }, times, stride) => {
    const order = utils.getKeyframeOrder(times);
    const values = Float32Array.from({ length: times.length * stride }, (_, i) => i);
    const flat = ['list', 'vector', 'number'].map((name) => {
      const keys = times.map((time) =>
        time % 3 ? { time, list: [time, 1], vector: new Vector2(2, time), number: time } : { time },
      );
      const lists = [[], []];
      utils.flattenJSON(keys, ...lists, name);
      return lists;
    });
    return [
      order,
      flat,
      utils.sortedArray(values, stride, order),
      utils.convertArray(values, Array),
      utils.convertArray(times, Float32Array),
      utils.convertArray(times, Array) === times,
      [values, times, new DataView(values.buffer), null].map(utils.isTypedArray),
    ];
  };

  it('give what three.js gives', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(9)), fc.integer({ min: 1, max: 4 }), (times, stride) =>
        assert.deepEqual(run(ours, times, stride), run(three, times, stride)),
      ),
    );
  });
});
