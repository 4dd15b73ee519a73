import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as three from 'three';
import * as ours from 'trefoil3d';

export { ours, three };

/** Compares plain data, math objects and arrays, with a relative tolerance for numbers. */
export function assertClose(actual, expected, tolerance = 1e-6, path = 'value') {
  if (typeof expected === 'number' && Number.isFinite(expected)) {
    const allowed = tolerance * Math.max(1, Math.abs(expected));
    assert.ok(Math.abs(actual - expected) <= allowed, `${path}: ${actual}, expected ${expected}`);
  } else if (typeof expected !== 'object' || expected === null) {
    assert.equal(actual, expected, `${path}: ${actual}, expected ${expected}`);
  } else if (expected.toArray) {
    assertClose(actual?.toArray(), expected.toArray(), tolerance, path);
  } else {
    assert.ok(actual, `${path} is missing`);
    assert.equal(
      actual.length,
      expected.length,
      `${path}.length: ${actual.length}, expected ${expected.length}`,
    );
    for (const key of Object.keys(expected))
      assertClose(actual[key], expected[key], tolerance, `${path}.${key}`);
  }
}

/** Runs a program on both engines, and compares what it returns. */
export function agree(program, tolerance) {
  assertClose(program(ours), program(three), tolerance);
}

/** Does so for seeded random arguments. */
export function agreeOn(arbitraries, program, { tolerance, numRuns = 100 } = {}) {
  const property = (...args) => agree((lib) => program(lib, ...args), tolerance);
  fc.assert(fc.property(...arbitraries, property), { seed: 187, numRuns });
}

/** Multiples of 1/997, so that rays and limits do not fall exactly on edges. */
export const real = (min, max) =>
  fc.integer({ min: Math.ceil(min * 997), max: Math.floor(max * 997) }).map((n) => n / 997);
export const triple = (min, max) => fc.tuple(real(min, max), real(min, max), real(min, max));

/** Collects what some work logs. */
export function logged(method, work) {
  const original = console[method];
  const lines = [];
  console[method] = (...parts) => lines.push(parts.join(' '));
  try {
    work();
  } finally {
    console[method] = original;
  }
  return lines;
}
