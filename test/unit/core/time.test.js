import assert from 'node:assert/strict';
import { mock } from 'node:test';
import fc from 'fast-check';
import { Timer } from 'trefoil3d';
import { agreeOn, logged } from './compare.js';

describe('Clock and Timer', () => {
  let now;
  beforeEach(() => mock.method(performance, 'now', () => now));
  afterEach(() => mock.reset());

  const METHODS = {
    Clock: ['start', 'stop', 'getDelta', 'getElapsedTime'],
    Timer: ['update', 'reset', 'getDelta', 'getElapsed'],
  };
  for (const [name, methods] of Object.entries(METHODS)) {
    it(`${name} reads as in three.js`, () => {
      agreeOn(
        [fc.array(fc.tuple(fc.constantFrom(...methods), fc.nat(100)), { size: 'medium' })],
        (T, calls) => {
          now = 1000;
          let watch;
          logged('warn', () => (watch = new T[name]()));
          watch.setTimescale?.(2);
          return calls
            .map(([method, wait]) => ((now += wait), watch[method]()))
            .filter(Number.isFinite);
        },
      );
    });
  }

  it('Timer leaves out the time that a page was hidden', () => {
    const page = Object.assign(new EventTarget(), { hidden: true });
    now = 0;
    const timer = new Timer();
    timer.connect(page);
    now = 5000;
    page.hidden = false;
    page.dispatchEvent(new Event('visibilitychange'));
    assert.equal(timer.update(5020).getDelta(), 0.02);
  });
});
