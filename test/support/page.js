// The part of the GPU tests that runs in the page: `run` lists the kit that a test function gets.
import * as THREE from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';

const show = (value) => JSON.stringify(ArrayBuffer.isView(value) ? [...value] : value);

function assert(condition, message = 'the assertion failed') {
  if (!condition) throw new Error(message);
}

assert.equal = (actual, expected, label = 'value') =>
  assert(show(actual) === show(expected), `${label}: ${show(actual)}, not ${show(expected)}`);

/** Numbers or lists of them. Only as many entries as `expected` has are compared. */
assert.near = (actual, expected, tolerance, label = 'value') => {
  const [got, wanted] = [actual, expected].map((x) => (typeof x === 'number' ? [x] : [...x]));
  const isNear = wanted.every((value, i) => Math.abs(got[i] - value) <= tolerance);
  assert(isNear, `${label}: ${show(actual)}, not ${show(expected)} ± ${tolerance}`);
};

assert.color = (actual, expected, label = 'colour') => assert.near(actual, expected, 3, label);

/** At most `share` of the pixels may differ by more than `step` in a channel. */
assert.samePicture = (actual, expected, { step = 2, share = 0, label = 'picture' } = {}) => {
  const off = actual.difference(expected, step);
  assert(off <= share, `${label}: ${(off * 100).toFixed(2)}% of the pixels differ`);
};

assert.throws = async (task, pattern) => {
  try {
    await task();
  } catch (error) {
    return assert(pattern.test(error.message), `"${error.message}" does not match ${pattern}`);
  }
  throw new Error(`nothing was thrown, but ${pattern} was expected`);
};

class Picture {
  constructor({ data, width, height }) {
    Object.assign(this, { data, width, height });
  }

  /** RGBA bytes of a pixel, counted from the top left. */
  pixel(column, row) {
    const start = (row * this.width + column) * 4;
    return [...this.data.subarray(start, start + 4)];
  }

  /** RGBA bytes at a point of the default camera's view: -1 to 1, with y up. */
  at(x, y) {
    const cell = (share, size) => Math.min(size - 1, Math.floor(share * size));
    return this.pixel(cell((x + 1) / 2, this.width), cell((1 - y) / 2, this.height));
  }

  /** The share of pixels that are not black. */
  coverage() {
    return this.difference({ data: new Uint8Array(this.data.length) }, 0);
  }

  /** The share of pixels whose red, green or blue differs by more than `step`. */
  difference(other, step = 2) {
    let off = 0;
    for (let i = 0; i < this.data.length; i += 4) {
      if ([0, 1, 2].some((c) => Math.abs(this.data[i + c] - other.data[i + c]) > step)) off++;
    }
    return off / (this.data.length / 4);
  }
}

/** Reads a renderer's canvas. Call it in the task that rendered. */
function read({ domElement }) {
  const { width, height } = domElement;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(domElement, 0, 0);
  return new Picture(context.getImageData(0, 0, width, height));
}

/** Numbers from 0 to 1 that depend only on the seed (Lehmer's generator, as in MINSTD). */
function seeded(seed) {
  let state = Math.imul(seed, 2654435761) >>> 1 || 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export async function run(test, { target, size = 32, parameters, input }) {
  const renderers = [];

  /** A further renderer, disposed after the test. `engine` may be three.js's module. */
  async function createRenderer(more = parameters, engine = THREE) {
    const made =
      target === 'classic'
        ? new engine.WebGLRenderer(more)
        : await new engine.WebGPURenderer({ ...more, forceWebGL: target === 'webgl2' }).init();
    assert(target !== 'webgpu' || made.backend.isWebGPUBackend, 'the browser has no WebGPU');
    made.setSize(size, size);
    made.setClearColor(0x000000, 1);
    renderers.push(made);
    return made;
  }

  const renderer = target && (await createRenderer());
  const scene = new THREE.Scene();
  const camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0.1, 10);
  camera.position.z = 2;
  try {
    return await test({
      ...{ THREE, TSL, target, size, input, renderer, scene, camera },
      ...{ assert, createRenderer, read, seeded },
      nextFrame: () => new Promise(requestAnimationFrame),
      /** Adds a mesh to `scene`. */
      add(geometry, material, x = 0, y = 0, z = 0) {
        const mesh = new THREE.Mesh(geometry, material);
        mesh.position.set(x, y, z);
        scene.add(mesh);
        return mesh;
      },
      /** Renders and returns the canvas as a `Picture`. */
      draw(what = scene, view = camera, by = renderer) {
        by.render(what, view);
        return read(by);
      },
    });
  } finally {
    for (const made of renderers) {
      // Lets the GPU report its errors while they still count for this test.
      await made.backend?.device?.queue.onSubmittedWorkDone();
      made.dispose();
      // A page may hold only a few WebGL contexts.
      if (target !== 'webgpu') made.getContext().getExtension('WEBGL_lose_context')?.loseContext();
    }
  }
}
