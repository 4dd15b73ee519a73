/** @import { NodeFrame } from '../../core/NodeFrame.js' */
/** @import { Watch } from '../../core/ShaderBuild.js' */

/** @typedef {'material' | 'geometry' | 'object' | 'scene' | 'camera' | 'renderer'} SubjectName */

/** @typedef {(owner: object, key: PropertyKey, args: unknown[]) => unknown} Step */

// Answers that no value can be mistaken for.
const AN_OBJECT = /* @__PURE__ */ Symbol();
const NOT_A_NUMBER = /* @__PURE__ */ Symbol();
const NO_ANSWER = /* @__PURE__ */ Symbol();

/** @type {WeakMap<object, symbol>} */
const identities = /* @__PURE__ */ new WeakMap();

/**
 * Stands for an object in a key, without keeping it alive.
 *
 * @param {object} object
 */
export function identityOf(object) {
  let identity = identities.get(object);
  if (!identity) identities.set(object, (identity = Symbol()));
  return identity;
}

/**
 * @param {unknown} value
 * @returns {value is object}
 */
export const isObject = (value) => Object(value) === value;

/**
 * Makes any value one that a key can hold and compare with `===`.
 *
 * @param {unknown} value
 * @param {boolean} [byIdentity] Without it, one object is as good as another.
 */
export function answerFor(value, byIdentity = true) {
  if (isObject(value)) return byIdentity ? identityOf(value) : AN_OBJECT;
  return Number.isNaN(value) ? NOT_A_NUMBER : value;
}

/**
 * The ways to learn something from an object.
 *
 * @satisfies {Record<string, Step>}
 */
export const STEPS = {
  get: (owner, key) => Reflect.get(owner, key),
  has: (owner, key) => key in owner,
  own: (owner, key) => Reflect.getOwnPropertyDescriptor(owner, key)?.enumerable,
  keys: (owner) => JSON.stringify(Reflect.ownKeys(owner).map(String)),
  prototype: (owner) => Reflect.getPrototypeOf(owner),
  call: (owner, key, args) => Reflect.apply(Reflect.get(owner, key), owner, args),
};

/**
 * A path of reads from a subject, such as `material`, then `map`, then `colorSpace`. It holds no
 * object, so it can be put to any other subject.
 */
export class Question {
  /**
   * @param {SubjectName} subject
   * @param {Question | null} [parent] Null for the subject itself.
   * @param {Step} [step] Leads here from the parent's value.
   * @param {PropertyKey} [key]
   * @param {unknown[]} [args] Of a method. None is an object.
   */
  constructor(subject, parent = null, step = STEPS.get, key = '', args = []) {
    this.subject = subject;
    this.parent = parent;
    this.step = step;
    this.key = key;
    this.args = args;
    /** @type {Watch['scope']} */
    this.scope = /^(scene|camera|renderer)$/.test(subject)
      ? 'render'
      : /** @type {never} */ (subject);
  }

  /**
   * @param {unknown} start What a watch of its scope is given.
   * @returns {unknown}
   */
  #follow(start) {
    if (!this.parent) {
      return this.scope === 'render' ? /** @type {NodeFrame} */ (start)[this.subject] : start;
    }
    const owner = this.parent.#follow(start);
    return isObject(owner) ? this.step(owner, this.key, this.args) : NO_ANSWER;
  }

  /**
   * @param {boolean} byIdentity
   * @returns {(start: unknown) => unknown} The `read` of a watch.
   */
  reader(byIdentity) {
    return (start) => {
      try {
        return answerFor(this.#follow(start), byIdentity);
      } catch {
        // Another user's subject may lack the method, or have a getter that throws.
        return NO_ANSWER;
      }
    };
  }
}
