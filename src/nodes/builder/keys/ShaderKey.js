import { Recording } from './Recording.js';
/** @import { BufferGeometry } from '../../../core/BufferGeometry.js' */
/** @import { Object3D } from '../../../core/Object3D.js' */
/** @import { Material } from '../../../materials/Material.js' */
/** @import { Renderer } from '../../../renderers/Renderer.js' */
/** @import { NodeFrame } from '../../core/NodeFrame.js' */
/** @import { Watch, WatchScope, WatchSubjects } from '../../core/ShaderBuild.js' */
/** @import { Scopes } from '../parts/Scopes.js' */
/** @import { SubjectName } from './Question.js' */

const OWNER = /* @__PURE__ */ Symbol();

/**
 * The `material` of a context. All contexts share these functions, since V8 takes the accessors of
 * an object as long-lived, with all that they hold.
 *
 * @type {PropertyDescriptor & ThisType<{ [OWNER]: ShaderKey }>}
 */
const LENT_MATERIAL = {
  get() {
    return this[OWNER].lend('material');
  },
  set(value) {
    Object.defineProperty(this, 'material', { value, writable: true, enumerable: true });
  },
  enumerable: true,
  configurable: true,
};

/** What a shader is built for, and the facts about it that have shaped the code. */
export class ShaderKey {
  #scopes;
  /** @type {Map<unknown, Watch>} By their function. */
  #watches = new Map();
  /** @type {Object3D | null} */
  object = null;
  /** @type {Material | null} */
  material = null;
  /** @type {BufferGeometry | null} */
  geometry = null;
  /** @type {Renderer | null} */
  renderer = null;
  /** @type {NodeFrame | null} */
  frame = null;
  /** @type {Record<string, unknown> | null} */
  #context = null;
  /** Whether the material may change while it is built, and perhaps change back. */
  isMaterialMoving = false;
  /** @type {Set<SubjectName>} The subjects that a user's code has asked for. */
  lent = new Set();
  /** @type {Recording | null} While there is one, a user's code gets its stand-ins. */
  recording = null;

  /** @param {Scopes} scopes */
  constructor(scopes) {
    this.#scopes = scopes;
  }

  /**
   * It starts with the material, which is lent like the builder's own. Only the nodes of this build
   * add to it, so the rest needs no place in the key.
   */
  get context() {
    return (this.#context ??= /** @type {Record<string, unknown>} */ (
      Object.defineProperties({}, { [OWNER]: { value: this }, material: LENT_MATERIAL })
    ));
  }

  /** @param {Record<string, unknown>} context */
  set context(context) {
    this.#context = context;
  }

  get scene() {
    return this.frame?.scene ?? null;
  }

  get camera() {
    return this.frame?.camera ?? null;
  }

  /**
   * @template {WatchScope} Scope
   * @param {Scope} scope
   * @returns {WatchSubjects[Scope]}
   */
  subject(scope) {
    return /** @type {never} */ (scope === 'render' ? this.frame : Reflect.get(this, scope));
  }

  /**
   * @template T
   * @param {WatchScope} scope
   * @param {(subject: never) => T} read
   * @returns {T}
   */
  watch(scope, read) {
    this.#scopes.dependOnBuild();
    let watch = this.#watches.get(read);
    if (!watch || (this.isMaterialMoving && scope === 'material')) {
      watch = { scope, read, value: read(/** @type {never} */ (this.subject(scope))) };
      this.#watches.set(read, watch);
    }
    return /** @type {T} */ (watch.value);
  }

  /** Gives the watches, with the answers that the next render will find. */
  finish() {
    const watches = [...this.#watches.values()];
    if (this.isMaterialMoving) {
      for (const watch of watches) {
        if (watch.scope === 'material')
          watch.value = watch.read(/** @type {never} */ (this.material));
      }
    }
    return watches;
  }

  /** Makes `lend()` give stand-ins that note what is read from them. */
  record() {
    return (this.recording = new Recording());
  }

  /**
   * Hands a subject to a user's code.
   *
   * @template {SubjectName} Name
   * @param {Name} name
   * @returns {ShaderKey[Name]}
   */
  lend(name) {
    const subject = /** @type {ShaderKey} */ (this)[name];
    this.#scopes.forbidReuse();
    if (!subject) return subject;
    this.lent.add(name);
    return /** @type {never} */ (this.recording?.standIn(name, subject) ?? subject);
  }
}
