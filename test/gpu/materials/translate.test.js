// WebGL2 is the oracle here: it runs the GLSL itself, and WebGPU runs the translation.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { openPage, root, serve } from '../../support/browser.js';
import { PROGRAMS } from '../../unit/materials/translate/cases.js';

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
});
