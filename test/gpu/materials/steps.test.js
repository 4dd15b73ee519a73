import { onEachTarget } from '../../support/gpu.js';
import * as ownModels from '../fixtures/ownModels.js';
import * as ownSteps from '../fixtures/ownSteps.js';

for (const [title, file, cases] of [
  ["a material's own step", 'ownSteps', ownSteps],
  ["a material's own lighting model", 'ownModels', ownModels],
]) {
  describe(title, () => {
    for (const name of Object.keys(cases)) {
      onEachTarget(
        `${name} draws as in three.js`,
        async ({ THREE, TSL, input: [file, name], size, renderer, draw, assert }) => {
          const { expectedOf, stageOf } = await import('/test/gpu/fixtures/stepKit.js');
          const make = (await import(`/test/gpu/fixtures/${file}.js`))[name];
          const expected = await expectedOf(make, draw, size);
          assert(expected.coverage() > 0.05, 'three.js drew nothing');
          const got = draw(...stageOf(THREE, make(THREE, TSL), renderer));
          assert.samePicture(got, expected, { step: 8, share: 0.02 });
        },
        { input: [file, name], size: 48 },
      );
    }
  });
}
