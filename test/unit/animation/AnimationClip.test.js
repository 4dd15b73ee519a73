import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  agree,
  assertClose,
  build,
  check,
  flag,
  fraction,
  int,
  list,
  oneOf,
  ours,
  real,
  three,
} from '../math/oracle.js';
import { clip, eighths, track, tracks } from './arbitraries.js';

const anyTrack = fc.oneof(...tracks);
const sample = (interpolant, times) => times.map((time) => [...interpolant.evaluate(time)]);
const moments = list(fc.oneof(eighths(-1, 5), real), 1, 12);

describe('KeyframeTrack', () => {
  it('samples as three.js does, in any order of times', () => {
    const ending = oneOf(2400, 2401, 2402);
    agree(
      [anyTrack, moments, ending, ending],
      (_, it, times, endingStart, endingEnd) => {
        const custom = Object.assign(it.createInterpolant(), {
          settings: { endingStart, endingEnd },
        });
        return [
          it.getInterpolation(),
          it.getValueSize(),
          it.ValueTypeName,
          sample(it.createInterpolant(), times),
          sample(custom, times),
        ];
      },
      { runs: 300, tolerance: 1e-5 },
    );
  });

  it('follows Bézier handles as three.js does', () => {
    agree(
      [list(fraction, 2), list(real, 4), moments, flag],
      (engine, [early, late], [a, b, c, d], times, hasHandles) => {
        const it = new engine.NumberKeyframeTrack('.x', [0, 2], [a, b], engine.InterpolateBezier);
        if (hasHandles)
          it.settings = {
            outTangents: new Float32Array([0.2 + early, c, 2, 0]),
            inTangents: new Float32Array([0, 0, 1.8 - late, d]),
          };
        const moved = it.clone().scale(2).shift(-1);
        return [sample(moved.createInterpolant(), times), engine.KeyframeTrack.toJSON(moved)];
      },
      { tolerance: 1e-4 },
    );
  });

  for (const [method, args] of Object.entries({
    shift: [real],
    scale: [eighths(0, 3)],
    trim: [eighths(-1, 6), eighths(-1, 6)],
    optimize: [],
    clone: [],
    validate: [],
  })) {
    it(`${method} agrees with three.js`, () => {
      const repeating = track('Number', '.x', int(0, 1), oneOf(2301, 2302), int(0, 1));
      agree([fc.oneof(anyTrack, repeating), ...args], (_, it, ...values) => it[method](...values), {
        runs: 150,
      });
    });
  }

  it('reports keyframes out of order', () => {
    const { error } = console;
    const logged = [];
    console.error = (text) => logged.push(text);
    try {
      assert.equal(new ours.NumberKeyframeTrack('.x', [1, 0], [0, 0]).validate(), false);
    } finally {
      console.error = error;
    }
    assert.match(logged.join(), /"\.x" has a time out of order.*index 1/);
  });
});

describe('AnimationClip', () => {
  it('passes through JSON both ways', () => {
    check(40, clip, (recipe) => {
      const [mine, theirs] = [ours, three].map((engine) =>
        Object.assign(build(engine, recipe), { uuid: 'a', userData: { b: 1 } }),
      );
      assert.deepEqual(mine.toJSON(), theirs.toJSON());
      assert.deepEqual(ours.AnimationClip.parse(theirs.toJSON()).toJSON(), theirs.toJSON());
    });
  });

  it('reads the older list of keys, timed in frames', () => {
    const json = {
      name: 'old',
      duration: -1,
      fps: 10,
      tracks: [
        {
          name: '.position',
          type: 'vector3',
          keys: [
            { time: 0, value: [1, 2, 3] },
            { time: 5, value: [4, 5, 6] },
          ],
        },
      ],
    };
    assertClose(ours.AnimationClip.parse(json), three.AnimationClip.parse(json));
  });

  it('names the track that is wrong in JSON', () => {
    const parse = (bad) => () =>
      ours.AnimationClip.parse({ name: 'walk', tracks: [{ name: '.x', ...bad }] });
    assert.throws(parse({ type: 'matrix' }), /"walk" \/tracks\/0.*"matrix" is unknown/);
    assert.throws(
      parse({ type: 'number', times: [0, 1], values: [1, 2, 3] }),
      /2 times and 3 values/,
    );
  });

  for (const method of ['resetDuration', 'trim', 'optimize', 'validate', 'clone'])
    it(`${method} agrees with three.js`, () =>
      agree([clip], (_, it) => it[method](), { runs: 30 }));

  it('makes clips of morph targets as three.js does', () => {
    const names = list(oneOf('run_1', 'run_02', 'run_3', 'a-7', 'still', '12', 'v2x9'), 0, 8);
    agree(
      [names, int(1, 30), flag],
      ({ AnimationClip }, chosen, fps, noLoop) => {
        const clips = AnimationClip.CreateClipsFromMorphTargetSequences(
          chosen.map((name) => ({ name })),
          fps,
          noLoop,
        );
        return [
          clips,
          AnimationClip.findByName(clips, 'run_'),
          AnimationClip.findByName({ animations: clips }, 'a-'),
        ];
      },
      { tolerance: 1e-6 },
    );
  });

  it('cuts subclips as three.js does', () => {
    agree([clip, int(0, 16), int(0, 40)], ({ AnimationUtils }, it, start, end) =>
      AnimationUtils.subclip(it, 'part', start, end, 8),
    );
  });

  it('becomes additive as in three.js', () => {
    agree(
      [clip, clip, int(0, 40), flag],
      ({ AnimationUtils }, it, other, frame, isOwn) =>
        AnimationUtils.makeClipAdditive(it, frame, isOwn ? it : other, 8),
      { tolerance: 1e-5 },
    );
  });
});
