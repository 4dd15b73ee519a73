// Runs the WebAssembly of the `mikktspace` package, whose own entries need Node or a bundler plugin.
import { wasmBase64 } from './mikktspace.wasm.js';

/**
 * @typedef {object} MikkTSpaceExports
 * @property {WebAssembly.Memory} memory
 * @property {(bytes: number) => number} __wbindgen_malloc
 * @property {(address: number, bytes: number) => void} __wbindgen_free
 * @property {(result: number, ...slices: number[]) => void} generateTangents
 */

/** @type {MikkTSpaceExports | null} */
let running = null;

/** Always true: the code is compiled when first used. */
export const isReady = true;

/** Settled from the start, for programs that wait for it. */
export const ready = /* @__PURE__ */ Promise.resolve();

/** @param {string} reason */
function failure(reason) {
  return Object.assign(new Error(`MikkTSpace: ${reason}`), { code: 'MIKKTSPACE_INPUT' });
}

function start() {
  const code = Uint8Array.from(atob(wasmBase64()), (character) => character.charCodeAt(0));
  const host = {
    __wbindgen_string_new: () => 0,
    __wbindgen_rethrow() {
      dispose();
      throw failure('no tangents can be made for these triangles.');
    },
  };
  const imports = { './mikktspace_module_bg.js': host };
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), imports);
  return /** @type {MikkTSpaceExports} */ (exports);
}

/**
 * Works out a four-component tangent for each vertex of unindexed triangles.
 *
 * @param {Float32Array} position
 * @param {Float32Array} normal
 * @param {Float32Array} texcoord
 * @returns {Float32Array}
 */
export function generateTangents(position, normal, texcoord) {
  const vertices = position.length / 3;
  if (vertices % 3 || normal.length !== vertices * 3 || texcoord.length !== vertices * 2) {
    throw failure(
      `${vertices} positions, ${normal.length / 3} normals and ${texcoord.length / 2} UVs do not make whole triangles.`,
    );
  }
  if (vertices === 0) return new Float32Array(0);
  const wasm = (running ??= start());
  const slices = [position, normal, texcoord].flatMap((values) => {
    const address = wasm.__wbindgen_malloc(values.length * 4);
    new Float32Array(wasm.memory.buffer, address, values.length).set(values);
    return [address, values.length];
  });
  const result = wasm.__wbindgen_malloc(8);
  wasm.generateTangents(result, ...slices);
  const [address, length] = new Uint32Array(wasm.memory.buffer, result, 2);
  const tangents = new Float32Array(wasm.memory.buffer, address, length).slice();
  wasm.__wbindgen_free(address, length * 4);
  wasm.__wbindgen_free(result, 8);
  return tangents;
}

/** Releases the WebAssembly memory; the next call starts afresh. */
export function dispose() {
  running = null;
}
