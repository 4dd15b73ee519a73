// FUZZ=100 runs a hundred times as many seeds.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { batch, COVER } from './cases.js';
import { mutated } from './mutate.js';
import { randomCases } from './randomCases.js';
import { translate, useDawn } from './support.js';

const SCALE = Number(process.env.FUZZ ?? 1);

/** Gives the WGSL, or null after an error that keeps the contract. */
function translateOrRefuse(program) {
  try {
    return translate(program);
  } catch (error) {
    if (!/^SHADER_(COMPILE|LIMIT)$/.test(error.code)) throw error;
    const lines = program[error.stage].split(/\r\n?|\n/).length;
    assert.ok(error.line >= 1 && error.line <= lines, error.message);
    assert.match(error.reason, /^\S.*$/);
    return null;
  }
}

describe('the GLSL front end, fuzzed', function () {
  this.timeout(60000 * SCALE);
  const complaint = useDawn();

  it('prints valid WGSL for random programs, even with division by zero and overflow', async () => {
    for (let seed = 0; seed < 60 * SCALE; seed++) {
      const program = batch(randomCases(seed, 1, seed % 4 > 0));
      assert.equal(await complaint(translate(program)), '', `seed ${seed}`);
    }
  });

  it('refuses mutated programs with a code, or prints valid WGSL', async () => {
    const count = 600 * SCALE;
    let accepted = 0;
    for (let seed = 0; seed < count; seed++) {
      const printed = translateOrRefuse(mutated(seed));
      if (!printed) continue;
      accepted++;
      assert.equal(await complaint(printed), '', `seed ${seed}`);
    }
    assert.ok(accepted > count / 10 && accepted < count * 0.9, `${accepted} were accepted`);
  });

  it('refuses any soup of directives with a code', () => {
    const words =
      '\n#define |\n#if |\n#elif |\n#else|\n#endif|\n#undef |\n#line |\n#|\n|\r|\\\n|/*|*/|//|A|B|A(|(|)|,|##| |1|-|defined|\0|😀';
    const soup = fc.array(fc.constantFrom(...words.split('|')), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(
        soup,
        (parts) => translateOrRefuse({ vertex: COVER, fragment: parts.join('') }) === null,
      ),
      { seed: 1, numRuns: 500 * SCALE },
    );
  });
});
