// WebGL2 is the oracle here: it runs the GLSL itself, and WebGPU runs the translation.
// FUZZ=10 draws ten times as many random programs.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openPage, root, serve } from '../../support/browser.js';
import { batch, PROGRAMS } from '../../unit/materials/translate/cases.js';
import { FAULTS } from '../../unit/materials/translate/faults.js';
import { randomCases } from '../../unit/materials/translate/randomCases.js';

const SCALE = Number(process.env.FUZZ ?? 1);

describe('translated GLSL', () => {
  let page;
  before(async () => {
    const folders = { '/src/': join(root, 'src'), '/test/': join(root, 'test') };
    ({ page } = await openPage(
      `${await serve({ '/blank.html': '<!doctype html>', ...folders })}/blank.html`,
    ));
  });
  after(() => page.close());

  const differences = (program) =>
    page.evaluate(
      async (source) =>
        (await import('/test/unit/materials/translate/drawBoth.js')).differences(source),
      program,
    );

  for (const [name, program] of Object.entries(PROGRAMS)) {
    it(`draws as WebGL2 does with ${name}`, async () =>
      assert.deepEqual(await differences(program), []));
  }

  for (let first = 0; first < 24 * SCALE; first += 4) {
    it(`draws as WebGL2 does with random programs from seed ${first}`, async () =>
      assert.deepEqual(await differences(batch(randomCases(first, 4))), []));
  }

  it('is refused for faults that WebGL2 refuses too', async () => {
    const accepted = await page.evaluate(async (faults) => {
      const { linkGL } = await import('/test/unit/materials/translate/drawBoth.js');
      return faults.filter((fault) => !linkGL(fault).log).map(({ reason }) => reason);
    }, FAULTS);
    assert.deepEqual(accepted, []);
  });
});
