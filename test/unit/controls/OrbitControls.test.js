import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as theirMap from 'three/addons/controls/MapControls.js';
import * as theirOrbit from 'three/addons/controls/OrbitControls.js';
import { MapControls } from 'trefoil3d/addons/controls/MapControls.js';
import { OrbitControls } from 'trefoil3d/addons/controls/OrbitControls.js';
import { agreeOn, ours, real } from '../core/compare.js';

/** An element of 400 by 300 pixels that is its own document. */
class Surface extends EventTarget {
  style = {};
  clientWidth = 400;
  clientHeight = 300;
  ownerDocument = this;
  getRootNode = () => this;
  getBoundingClientRect = () => ({ left: 0, top: 0, width: 400, height: 300 });
  setPointerCapture() {}
  releasePointerCapture() {}

  // Node does not match a `capture` option on removal as browsers do.
  addEventListener = (type, listener) => super.addEventListener(type, listener);
  removeEventListener = (type, listener) => super.removeEventListener(type, listener);

  send(type, [x, y], rest) {
    const place = { clientX: x, clientY: y, pageX: x, pageY: y };
    this.dispatchEvent(
      Object.assign(
        new Event(type),
        { pointerId: 1, pointerType: 'mouse', button: 0 },
        place,
        rest,
      ),
    );
  }
}

const AT = [180, 190];
const finger = (pointerId) => ({ pointerId, pointerType: 'touch' });
function drag(surface, [x, y], rest) {
  surface.send('pointerdown', AT, rest);
  for (const share of [0.5, 1])
    surface.send('pointermove', [AT[0] + x * share, AT[1] + y * share], rest);
  surface.send('pointerup', [AT[0] + x, AT[1] + y], rest);
}
const GESTURES = {
  mouse: (surface, move, choice, shiftKey) => drag(surface, move, { button: choice % 3, shiftKey }),
  wheel: (surface, [, deltaY], choice, ctrlKey) =>
    surface.send('wheel', AT, { deltaY: deltaY / 9, deltaMode: choice % 2, ctrlKey }),
  'one finger': (surface, move) => drag(surface, move, finger(1)),
  'two fingers'(surface, move) {
    surface.send('pointerdown', [300, 100], finger(2));
    drag(surface, move, finger(1));
    surface.send('pointerup', [300, 100], finger(2));
  },
  keys: (surface, move, choice, shiftKey) =>
    surface.send('keydown', AT, {
      code: `Arrow${['Left', 'Up', 'Right', 'Down'][choice]}`,
      shiftKey,
    }),
};

const settings = fc
  .record(
    {
      enableDamping: fc.boolean(),
      enablePan: fc.boolean(),
      enableZoom: fc.boolean(),
      enableRotate: fc.boolean(),
      zoomToCursor: fc.boolean(),
      screenSpacePanning: fc.boolean(),
      rotateSpeed: real(0.5, 2),
      zoomSpeed: real(0.5, 2),
      panSpeed: real(0.5, 2),
      minDistance: real(5, 7),
      maxDistance: real(8, 9),
      maxZoom: real(1, 2),
      maxPolarAngle: real(1, 1.2),
      minAzimuthAngle: real(-1, 0),
      maxAzimuthAngle: real(0.5, 1),
      maxTargetRadius: real(0.5, 3),
    },
    { requiredKeys: [] },
  )
  // When two fingers have nothing to do, three.js goes on with the first finger's gesture and jumps.
  .filter(
    ({ enableZoom, enablePan, enableRotate }) =>
      enableZoom !== false || (enablePan !== false && enableRotate !== false),
  );

function setUp(T, name, isFlat) {
  const Class = (T === ours ? { OrbitControls, MapControls } : { ...theirOrbit, ...theirMap })[
    name
  ];
  const camera = isFlat
    ? new T.OrthographicCamera(-4, 4, 3, -3)
    : new T.PerspectiveCamera(50, 4 / 3);
  camera.position.set(1, 5, 5);
  const surface = new Surface();
  const controls = new Class(camera, surface);
  controls.listenToKeyEvents(surface);
  // A frame is drawn after each change.
  camera.updateMatrixWorld();
  controls.addEventListener('change', () => camera.updateMatrixWorld());
  return { camera, surface, controls };
}

for (const name of ['OrbitControls', 'MapControls']) {
  describe(name, () => {
    for (const [input, perform] of Object.entries(GESTURES)) {
      it(`moves the camera by ${input} as in three.js`, () => {
        const gesture = fc.tuple(fc.tuple(real(-30, 30), real(-12, 12)), fc.nat(3), fc.boolean());
        agreeOn(
          [fc.boolean(), settings, fc.array(gesture, { minLength: 1, maxLength: 3 })],
          (T, isFlat, options, gestures) => {
            // If an orthographic camera turns in the same step, three.js lets the point under the cursor drift.
            fc.pre(
              !(
                isFlat &&
                options.zoomToCursor &&
                (options.enableDamping || (name === 'MapControls' && input === 'two fingers')) &&
                input !== 'wheel'
              ),
            );
            const { camera, surface, controls } = setUp(T, name, isFlat);
            Object.assign(controls, options).update();
            const events = [];
            for (const type of ['start', 'end'])
              controls.addEventListener(type, () => events.push(type));
            for (const args of gestures) perform(surface, ...args);
            controls.update();
            return {
              position: camera.position,
              zoom: camera.zoom,
              target: controls.target,
              turn: camera.quaternion,
              events,
            };
          },
          { tolerance: 1e-5, numRuns: 200 },
        );
      });
    }

    it('has the defaults of three.js, circles by itself and resets', () => {
      agreeOn(
        [fc.option(real(0, 1))],
        (T, delta) => {
          const { camera, controls } = setUp(T, name, false);
          const keys = Object.keys(new (theirOrbit[name] ?? theirMap[name])(camera)).filter(
            (key) => !/^(_|object|domElement)/.test(key),
          );
          const defaults = JSON.parse(JSON.stringify(keys.map((key) => controls[key])));
          Object.assign(controls, { autoRotate: true }).update(delta);
          const turned = [
            controls.getAzimuthalAngle(),
            controls.getPolarAngle(),
            controls.getDistance(),
          ];
          Object.assign(controls, { autoRotate: false }).reset();
          return [defaults, turned, camera.position];
        },
        { numRuns: 10 },
      );
    });

    it('ignores input when disabled or disposed', () => {
      for (const stop of [
        (controls) => (controls.enabled = false),
        (controls) => controls.dispose(),
      ]) {
        const { camera, surface, controls } = setUp(ours, name, false);
        const before = camera.position.toArray();
        stop(controls);
        for (const perform of Object.values(GESTURES)) perform(surface, [20, 10], 0, false);
        assert.deepEqual(camera.position.toArray(), before);
      }
    });
  });
}
