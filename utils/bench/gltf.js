// `GLTFLoader.parse` on generated files, in Node. Each engine and file gets a process of its own, so
// that neither inherits the other's heap.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const self = fileURLToPath(import.meta.url);

/**
 * @param {object} json
 * @param {Uint8Array} body
 */
function packGLB(json, body) {
  const text = Buffer.from(
    JSON.stringify({ asset: { version: '2.0' }, buffers: [{ byteLength: body.length }], ...json }),
  );
  const padded = Math.ceil(text.length / 4) * 4;
  const file = Buffer.alloc(28 + padded + body.length, ' ');
  file.set(Buffer.from(Uint32Array.of(0x46546c67, 2, file.length, padded, 0x4e4f534a).buffer));
  file.set(text, 20);
  file.set(Buffer.from(Uint32Array.of(body.length, 0x004e4942).buffer), 20 + padded);
  file.set(body, 28 + padded);
  return file.buffer;
}

/**
 * Indexed meshes with normals, and named nodes that draw them, eight children to a parent.
 *
 * @param {number} nodes
 * @param {number} meshes
 * @param {number} vertices Of each mesh, at 48 bytes each with the indices.
 */
function makeModel(nodes, meshes, vertices) {
  const times = /** @template T @param {number} length @param {(i: number) => T} make */ (
    length,
    make,
  ) => Array.from({ length }, (_, i) => make(i));
  const points = Float32Array.from({ length: vertices * 3 }, (_, i) => (i % 7) / 6);
  const indices = Uint32Array.from({ length: vertices * 6 }, (_, i) => (i * 5) % vertices);
  const arrays = times(meshes, () => [points, points, indices]).flat();
  let end = 0;
  const bufferViews = arrays.map(({ byteLength }) => ({
    buffer: 0,
    byteLength,
    byteOffset: (end += byteLength) - byteLength,
  }));
  const json = {
    scenes: [{ nodes: [0] }],
    nodes: times(nodes, (i) => {
      const children = times(8, (child) => i * 8 + child + 1).filter((child) => child < nodes);
      return {
        name: `node ${i}`,
        mesh: i % meshes,
        translation: [i % 10, 1, 0],
        ...(children.length > 0 && { children }),
      };
    }),
    meshes: times(meshes, (i) => ({
      primitives: [
        {
          attributes: { POSITION: i * 3, NORMAL: i * 3 + 1 },
          indices: i * 3 + 2,
          material: i % 10,
        },
      ],
    })),
    materials: times(10, (i) => ({ pbrMetallicRoughness: { roughnessFactor: i / 10 } })),
    accessors: arrays.map((array, bufferView) =>
      array === points
        ? {
            bufferView,
            componentType: 5126,
            type: 'VEC3',
            count: vertices,
            min: [0, 0, 0],
            max: [1, 1, 1],
          }
        : { bufferView, componentType: 5125, type: 'SCALAR', count: array.length },
    ),
    bufferViews,
  };
  return packGLB(json, Buffer.concat(arrays.map((array) => new Uint8Array(array.buffer))));
}

/** @type {Record<string, [number, number, number]>} */
const MODELS = {
  '5,000 nodes': [5000, 100, 24],
  '20,000 nodes': [20000, 100, 24],
  '50,000 nodes': [50000, 100, 24],
  '5,000 nodes, each with its own mesh': [5000, 5000, 24],
  '10 MB of geometry': [10, 10, 20833],
  '100 MB of geometry': [100, 100, 20833],
};

/**
 * The median of five parses.
 *
 * @param {string} engine
 * @param {string} model
 */
async function timeParse(engine, model) {
  const { GLTFLoader } = await import(`${engine}/addons/loaders/GLTFLoader.js`);
  const file = makeModel(...MODELS[model]);
  const runs = [];
  while (runs.length < 5) {
    globalThis.gc?.();
    const start = performance.now();
    await new GLTFLoader().parseAsync(file, '');
    runs.push(performance.now() - start);
  }
  return runs.sort((a, b) => a - b)[2];
}

/** The time of one parse for each model, beside three.js's. */
export function* benchGltf() {
  for (const model of Object.keys(MODELS)) {
    const [ours, peer] = ['trefoil3d', 'three'].map((engine) => {
      const args = ['--expose-gc', '--conditions=trefoil3d-source', self, engine, model];
      return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    });
    yield { name: `parse glTF: ${model}`, ours, peer, unit: 'ms' };
  }
}

if (process.argv[1] === self) console.log(await timeParse(process.argv[2], process.argv[3]));
