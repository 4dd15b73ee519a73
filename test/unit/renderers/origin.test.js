import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PerspectiveCamera, Vector3 } from 'trefoil3d';
import { chooseOrigin } from '../../../src/renderers/scene/origin.js';

function originFor(place, fov, near) {
  const camera = new PerspectiveCamera(fov, 1, near, near * 1e4);
  const origin = new Vector3();
  camera.position.set(...place);
  camera.updateMatrixWorld();
  chooseOrigin(camera, undefined, origin);
  return origin;
}

const within = (min, max) => fc.double({ min, max, noNaN: true });
const places = (reach) => fc.array(within(-reach, reach), { minLength: 3, maxLength: 3 });

describe("a pass's origin", () => {
  it("leaves a 32-bit error of at most a 2,000th of the near plane's height", () => {
    const property = fc.property(
      places(1e9),
      within(5, 120),
      within(1e-3, 1e3),
      (place, fov, near) => {
        const height = 2 * near * Math.tan((fov * Math.PI) / 360);
        for (const x of new Vector3(...place).sub(originFor(place, fov, near))) {
          assert.ok(Math.abs(Math.fround(x) - x) <= height / 2000);
        }
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it("is the world's own in a scene of ordinary size", () => {
    const property = fc.property(places(350), (place) => {
      assert.deepEqual(originFor(place, 50, 0.1).toArray(), [0, 0, 0]);
    });
    fc.assert(property, { seed: 1 });
  });
});
