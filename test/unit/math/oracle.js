// Runs one recipe on this engine and on three.js, and compares all that comes of it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as three from 'three';
import * as animation from '../../../src/animation/index.js';
import * as cameras from '../../../src/cameras/index.js';
import * as constants from '../../../src/constants.js';
import * as core from '../../../src/core/index.js';
import * as curves from '../../../src/curves/index.js';
import * as geometries from '../../../src/geometries/index.js';
import * as math from '../../../src/math/index.js';
import * as objects from '../../../src/objects/index.js';

export { three };
export const ours = {
  ...animation,
  ...cameras,
  ...constants,
  ...core,
  ...curves,
  ...geometries,
  ...math,
  ...objects,
};

/** Recipes for `new Class(...args)`, and for a chain of calls that gives the object. */
export const make = (name, ...args) =>
  fc.tuple(...args).map((values) => ({ make: name, args: values }));
export const chain = (recipe, method, ...args) =>
  fc.tuple(recipe, ...args).map(([on, ...values]) => ({ on, method, args: values }));

export function build(engine, recipe) {
  if (Array.isArray(recipe)) return recipe.map((part) => build(engine, part));
  if (recipe?.make) return new engine[recipe.make](...build(engine, recipe.args));
  if (recipe?.on) {
    const object = build(engine, recipe.on);
    object[recipe.method](...build(engine, recipe.args));
    return object;
  }
  if (!recipe || typeof recipe !== 'object') return recipe;
  if (ArrayBuffer.isView(recipe)) return recipe.slice();
  return Object.fromEntries(
    Object.entries(recipe).map(([key, part]) => [key, build(engine, part)]),
  );
}

const within = (min, max) =>
  fc.noBias(fc.integer({ min: 1, max: 99990 })).map((n) => min + ((max - min) * n) / 99991);
export const int = (min, max) => fc.integer({ min, max });
export const oneOf = fc.constantFrom;
export const list = (item, minLength, maxLength = minLength) =>
  fc.array(item, { minLength, maxLength });
export const flag = fc.boolean();
export const real = within(-4, 4);
/** Small integers make zero vectors, parallel lines, touching boxes and singular matrices. */
export const number = fc.oneof(real, int(-1, 1));
export const fraction = fc.oneof(within(0, 1), oneOf(0, 0.5, 1));
export const positive = within(0.1, 4);
export const numbers = (count) =>
  fc.oneof(list(real, count), list(real, count), list(int(-1, 1), count));
export const filled = (name, count) => numbers(count).map((args) => ({ make: name, args }));

const IDENTITY = /^(uuid|id|_.*[a-z]{2}.*|cache.*|needsUpdate)$/;

/** Asserts that `actual` has every public value of `expected`, numbers within a tolerance. */
export function assertClose(actual, expected, tolerance = 1e-7, path = 'result') {
  if (typeof expected === 'number' && typeof actual === 'number') {
    const isClose = Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
    if (
      actual === expected ||
      Object.is(actual, expected) ||
      (isClose && Number.isFinite(expected))
    )
      return;
  } else if (expected && actual && typeof expected === 'object' && typeof actual === 'object') {
    if (Array.isArray(expected) || ArrayBuffer.isView(expected)) {
      assertClose(actual.length, expected.length, 0, `${path}.length`);
      for (let at = 0; at < expected.length; at++)
        if (actual[at] !== expected[at])
          assertClose(actual[at], expected[at], tolerance, `${path}[${at}]`);
    } else {
      for (const [key, value] of Object.entries(expected))
        if (!IDENTITY.test(key) && typeof value !== 'function')
          assertClose(actual[key], value, tolerance, `${path}.${key}`);
    }
    return;
  } else if (actual === expected) return;
  assert.fail(`${path} is ${actual}, but should be ${expected}`);
}

export function check(numRuns, ...property) {
  const runs = numRuns * Number(process.env.PROPERTY_RUNS ?? 1);
  fc.assert(fc.property(...property), { seed: 187, numRuns: runs, includeErrorInReport: true });
}

/** `run(engine, ...values)` must give the same on both engines. */
export function agree(arbitraries, run, { runs = 60, tolerance } = {}) {
  check(runs, fc.tuple(...arbitraries), (recipes) => {
    const expected = run(three, ...build(three, recipes));
    assertClose(run(ours, ...build(ours, recipes)), expected, tolerance);
  });
}
