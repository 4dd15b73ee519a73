import { isNode } from '../../core/graph.js';
import { Question, STEPS, answerFor, isObject } from './Question.js';
/** @import { Watch, WatchScope } from '../../core/ShaderBuild.js' */
/** @import { Step, SubjectName } from './Question.js' */

/**
 * One time that a question was asked. If the value is an object, `isLookedInto` says that something
 * was read from it, and `isKept` that it outlives the build.
 *
 * @typedef {{ question: Question, value: unknown, isLookedInto?: boolean, isKept?: boolean }} Read
 */

/** Each is checked in every frame. Past this many, a subject is keyed by its identity instead. */
const MAX_QUESTIONS = 500;

/** Thrown to stop a method that is about to change something. */
const STOP = {};

const KEEP = /* @__PURE__ */ Symbol.for('trefoil3d.keep');

/**
 * Gives the real object behind a stand-in, and makes its identity part of the key. Any other value
 * stays as it is.
 *
 * @template T
 * @param {T} value
 * @returns {T}
 */
export const keepReal = (value) => /** @type {{ [KEEP]?: T } | null} */ (value)?.[KEEP] ?? value;

/** Hands out stand-ins for the subjects of a build, and notes all that is read through them. */
export class Recording {
  /** @type {Read[]} */
  #reads = [];
  /** @type {Map<unknown, Map<unknown, Map<unknown, Question>>>} By parent, step and key. */
  #questions = new Map();
  #count = 0;
  /** How many methods are running on a stand-in. */
  #depth = 0;
  #isOpen = true;
  /** @type {Set<SubjectName>} The subjects that may have shaped the code in ways that no read shows. */
  distrusted = new Set();

  /**
   * @param {SubjectName} name
   * @param {object} subject
   */
  standIn(name, subject) {
    return this.#note(this.#question(name, STEPS.get, ''), subject);
  }

  /**
   * @param {Question | SubjectName} from
   * @param {Step} step
   * @param {PropertyKey} key
   * @param {unknown[]} [args]
   */
  #question(from, step, key, args) {
    const steps = this.#questions.get(from) ?? new Map();
    const keys = steps.get(step) ?? new Map();
    const id = args ? JSON.stringify([key, ...args].map((x) => typeof x + String(x))) : key;
    if (!keys.has(id)) {
      this.#count++;
      this.#questions.set(from, steps.set(step, keys));
      keys.set(
        id,
        isObject(from) ? new Question(from.subject, from, step, key, args) : new Question(from),
      );
    }
    return /** @type {Question} */ (keys.get(id));
  }

  /**
   * Notes a value, and gives what the user's code gets for it.
   *
   * @param {Question} question
   * @param {unknown} value
   */
  #note(question, value) {
    /** @type {Read} */
    const read = { question, value };
    this.#reads.push(read);
    const isOpaque = typeof value !== 'object' || !value || isNode(value);
    return isOpaque || question.step === STEPS.prototype ? value : this.#proxy(read, value);
  }

  /**
   * @param {Read} read Of the owner.
   * @param {Step} step
   * @param {PropertyKey} [key]
   * @param {unknown[]} [args] Of a call that was already made.
   * @param {unknown} [result] Of that call.
   */
  #ask(read, step, key = '', args, result) {
    const value = args ? result : step(/** @type {object} */ (read.value), key, []);
    if (!this.#isOpen) return value;
    read.isLookedInto = true;
    if (this.#count < MAX_QUESTIONS)
      return this.#note(this.#question(read.question, step, key, args), value);
    this.distrusted.add(read.question.subject);
    return value;
  }

  /**
   * @param {Read} read
   * @param {object} real
   * @returns {object}
   */
  #proxy(read, real) {
    /** @type {(change: () => boolean) => boolean} */
    const write = (change) => {
      // A method that changes something is stopped here, and then runs on the real object.
      if (this.#depth) throw STOP;
      this.distrusted.add(read.question.subject);
      return change();
    };
    // The target is a blank, since a proxy may not stand in for its target's frozen properties.
    return new Proxy(Array.isArray(real) ? [] : {}, {
      get: (blank, key) => {
        if (key === KEEP) {
          read.isKept = true;
          return real;
        }
        const value = this.#ask(read, STEPS.get, key);
        const isMethod =
          typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(real, key);
        return isMethod ? (/** @type {unknown[]} */ ...args) => this.#call(read, key, args) : value;
      },
      has: (blank, key) => Boolean(this.#ask(read, STEPS.has, key)),
      ownKeys: () => {
        this.#ask(read, STEPS.keys);
        return Reflect.ownKeys(real);
      },
      getOwnPropertyDescriptor: (blank, key) => {
        this.#ask(read, STEPS.own, key);
        const own = Reflect.getOwnPropertyDescriptor(real, key);
        return (
          own && {
            ...own,
            ...(Object.hasOwn(blank, key) ? { writable: true } : { configurable: true }),
          }
        );
      },
      getPrototypeOf: () => /** @type {object | null} */ (this.#ask(read, STEPS.prototype)),
      set: (blank, key, value) => write(() => Reflect.set(real, key, keepReal(value))),
      defineProperty: (blank, key, own) => write(() => Reflect.defineProperty(real, key, own)),
      deleteProperty: (blank, key) => write(() => Reflect.deleteProperty(real, key)),
    });
  }

  /**
   * A method is first tried on a stand-in, which shows whether it only reads. If so, and it takes and
   * gives plain values, the call itself is the question: `hasAttribute('color')` then does not depend
   * on which attribute that is.
   *
   * @param {Read} read Of the method's owner.
   * @param {PropertyKey} key
   * @param {unknown[]} args
   */
  #call(read, key, args) {
    const real = /** @type {object} */ (read.value);
    const method = Reflect.get(real, key);
    const isPlain = !args.some(isObject);
    const { length } = this.#reads;
    /** @type {boolean | null} Null while only the result can tell. */
    let mayAsk = false;
    if (this.#isOpen && method[Symbol.toStringTag] !== 'AsyncFunction') {
      this.#depth++;
      try {
        const result = Reflect.apply(method, this.#proxy(read, real), args);
        if (!isPlain || isObject(result)) return result;
        mayAsk = true;
      } catch (error) {
        if (this.#depth > 1) throw error;
        // Private fields, and the insides of a Map, cannot be reached through a stand-in.
        mayAsk = isPlain && error !== STOP ? null : false;
      } finally {
        this.#depth--;
      }
      this.#reads.length = length;
    }
    const result = Reflect.apply(method, real, args.map(keepReal));
    // A method that gives nothing, its owner or a promise is there for what it does.
    mayAsk ??= key === 'get' || !(result === undefined || result === real || result?.then);
    if (mayAsk) return this.#ask(read, STEPS.call, key, args, result);
    this.distrusted.add(read.question.subject);
    return result;
  }

  /** Stops noting. A stand-in that a user's code has kept passes everything on from now. */
  close() {
    this.#isOpen = false;
  }

  /**
   * Turns the reads into watches, and forgets them.
   *
   * @param {(scope: WatchScope) => unknown} subjectOf
   * @returns {Watch[]}
   */
  toWatches(subjectOf) {
    const reads = this.#reads.splice(0);
    this.#questions.clear();
    // What was fetched and not looked into may have been compared, or used as the key of a map.
    const byIdentity = new Set(
      reads.filter((read) => read.isKept || !read.isLookedInto).map((read) => read.question),
    );
    /** @type {Map<Question, Watch | null>} */
    const watches = new Map();
    for (const { question, value } of reads) {
      const isExact = byIdentity.has(question);
      if (!question.parent) {
        if (isExact) this.distrusted.add(question.subject);
        continue;
      }
      if (!watches.has(question)) watches.set(question, watchOf(question, isExact, subjectOf));
      // An answer that is never the same twice would rebuild the shader in every frame.
      if (watches.get(question)?.value === answerFor(value, isExact)) continue;
      watches.set(question, null);
      this.distrusted.add(question.subject);
    }
    return [...watches.values()].filter((watch) => watch !== null);
  }
}

/**
 * @param {Question} question
 * @param {boolean} byIdentity
 * @param {(scope: WatchScope) => unknown} subjectOf
 * @returns {Watch}
 */
export function watchOf(question, byIdentity, subjectOf) {
  const read = question.reader(byIdentity);
  return { scope: question.scope, read, value: read(subjectOf(question.scope)) };
}
