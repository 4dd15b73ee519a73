import { codedError, messageOf } from '../errors.js';

/**
 * An Emscripten module and the job that is run with it.
 *
 * @typedef {object} Decoder
 * @property {string} script Declares the module's factory.
 * @property {string} factory The name that it is declared under.
 * @property {Uint8Array} [wasmBinary]
 * @property {(instance: never, job: never) => unknown} run Sent as text, so it may use nothing outside itself.
 */

/** @typedef {{ result?: unknown, error?: string, code?: string }} Reply */
/** @typedef {{ ask(message: unknown, transfer: ArrayBuffer[]): Promise<Reply>, stop(): void }} Thread */

// A worker's whole program. The module is kept in a list because old ones are endless thenables.
const SERVE = `(factory, run) => {
  const port = typeof postMessage === 'function' ? self : require('worker_threads').parentPort;
  let started;
  port.onmessage = async ({ data: { job, wasmBinary } }) => {
    let code = 'DECODER_UNAVAILABLE';
    try {
      started ??= new Promise((resolve, reject) => {
        factory()({ wasmBinary, onAbort: reject, printErr() {} }).then((module) => resolve([module]), reject);
      });
      const [module] = await started;
      code = 'DECODER_INVALID';
      const { result, arrays } = run(module, job);
      port.postMessage({ result }, arrays.map((array) => array.buffer));
    } catch (error) {
      port.postMessage({ error: String(error?.message ?? error), code: error instanceof RangeError ? 'DECODER_LIMIT' : code });
    }
  };
}`;

/**
 * @param {Decoder} decoder
 * @returns {Thread}
 */
function startThread({ script, factory, run }) {
  // A bundler that keeps function names wraps them in a helper, which the worker must have too.
  const source = `${script}\n;var __name = (value) => value; (${SERVE})(() => ${factory}, ${run});`;
  /** @type {(reply: Reply) => void} */
  let answer = () => {};
  const fail = (/** @type {unknown} */ error) =>
    answer({ error: `its worker failed: ${messageOf(error)}`, code: 'DECODER_UNAVAILABLE' });
  if (typeof Worker === 'function') {
    const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => answer(data);
    worker.onerror = (event) => (
      fail(event.message ?? 'the page may forbid blob: workers.'),
      event.preventDefault()
    );
    return {
      ask: (message, transfer) =>
        new Promise((resolve) => ((answer = resolve), worker.postMessage(message, transfer))),
      stop: () => (worker.terminate(), URL.revokeObjectURL(url), fail('it was disposed of.')),
    };
  }
  const worker = new (process.getBuiltinModule('worker_threads').Worker)(source, {
    eval: true,
    execArgv: [],
  });
  worker
    .on('message', (reply) => answer(reply))
    .on('error', fail)
    .on('exit', () => fail('it ended.'));
  return {
    async ask(message, transfer) {
      worker.ref();
      /** @type {Reply} */
      const reply = await new Promise(
        (resolve) => ((answer = resolve), worker.postMessage(message, transfer)),
      );
      worker.unref(); // An idle worker must not keep the process alive.
      return reply;
    },
    stop: () => void worker.terminate(),
  };
}

/** Runs a decoder's jobs on a few workers, started as they are needed, in browsers and in Node. */
export class DecoderPool {
  limit = 4;
  #load;

  /** @type {Promise<Decoder> | undefined} */
  #decoder;

  /** @type {Set<Thread>} */
  #threads = new Set();

  /** @type {Thread[]} */
  #idle = [];

  /** @type {(() => void)[]} */
  #waiting = [];

  /** @param {() => Promise<Decoder>} load */
  constructor(load) {
    this.#load = load;
  }

  /** Fetches the decoder once; after a failure the next call tries again. */
  prepare() {
    return (this.#decoder ??= this.#load().catch((cause) => {
      this.#decoder = undefined;
      throw Object.assign(
        codedError('DECODER_UNAVAILABLE', `the decoder cannot be loaded: ${messageOf(cause)}`),
        { cause },
      );
    }));
  }

  /**
   * @param {unknown} job
   * @param {ArrayBuffer} buffer The job's data, which is handed over.
   */
  async run(job, buffer) {
    const threads = this.#threads;
    const decoder = await this.prepare();
    while (
      threads === this.#threads &&
      this.#idle.length === 0 &&
      threads.size >= Math.max(this.limit, 1)
    ) {
      await new Promise((resolve) => this.#waiting.push(() => resolve(undefined)));
    }
    if (threads !== this.#threads)
      throw codedError('DECODER_UNAVAILABLE', 'the loader was disposed of.');
    const idle = this.#idle.pop();
    /** @type {Thread | undefined} */
    let thread;
    /** @type {Reply | undefined} */
    let reply;
    try {
      threads.add((thread = idle ?? startThread(decoder)));
      reply = await thread.ask({ job, wasmBinary: idle ? undefined : decoder.wasmBinary }, [
        buffer,
      ]);
    } finally {
      // After a failure the module's memory cannot be trusted.
      if (thread && reply && !reply.code && threads === this.#threads) this.#idle.push(thread);
      else if (thread && threads.delete(thread)) thread.stop();
      this.#waiting.shift()?.();
    }
    if (reply.code) throw codedError(reply.code, `cannot be decoded: ${reply.error}`);
    return reply.result;
  }

  /** Ends the workers. Jobs under way fail, and later ones start afresh. */
  dispose() {
    for (const thread of this.#threads) thread.stop();
    this.#threads = new Set();
    this.#idle = [];
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
