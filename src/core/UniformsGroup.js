import { StaticDrawUsage } from '../constants.js';
import { EventDispatcher } from './EventDispatcher.js';
import { nextId } from './ids.js';

/**
 * @import { DisposableEventMap } from '../../types/events.js'
 * @import { Usage } from '../constants.js'
 * @import { Uniform } from './Uniform.js'
 */

/**
 * The values of a GLSL uniform block, which several {@link ShaderMaterial}s can share through their
 * `uniformsGroups`. Give it the block's name, and add its uniforms in the order of the block's
 * members. A number or a boolean is written as a `float`, and a typed array byte for byte.
 *
 * @example
 * import { Color, ShaderMaterial, Uniform, UniformsGroup } from 'trefoil3d';
 *
 * const look = new UniformsGroup().setName('Look').add(new Uniform(new Color('teal')));
 * const material = new ShaderMaterial({
 *   uniformsGroups: [look],
 *   fragmentShader: 'uniform Look { vec3 tint; }; void main() { gl_FragColor = vec4(tint, 1.0); }',
 * });
 *
 * @extends {EventDispatcher<DisposableEventMap>}
 */
export class UniformsGroup extends EventDispatcher {
  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isUniformsGroup = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** The name of the block in GLSL. */
    this.name = '';
    /**
     * How often the values are expected to change. They are compared at every draw in any case.
     *
     * @type {Usage}
     */
    this.usage = StaticDrawUsage;
    /**
     * The members of the block, in order. A list of uniforms stands for an array.
     *
     * @type {Array<Uniform | Uniform[]>}
     */
    this.uniforms = [];
  }

  /**
   * Adds a member after the others.
   *
   * @param {Uniform | Uniform[]} uniform A value, or the elements of an array.
   * @returns {this}
   */
  add(uniform) {
    this.uniforms.push(uniform);
    return this;
  }

  /**
   * Takes a member out, so that the later ones move up.
   *
   * @param {Uniform | Uniform[]} uniform What was given to {@link UniformsGroup#add}.
   * @returns {this}
   */
  remove(uniform) {
    const index = this.uniforms.indexOf(uniform);
    if (index >= 0) this.uniforms.splice(index, 1);
    return this;
  }

  /**
   * Sets `name`.
   *
   * @param {string} name The name of the block in GLSL.
   * @returns {this}
   */
  setName(name) {
    this.name = name;
    return this;
  }

  /**
   * Sets `usage`.
   *
   * @param {Usage} usage How often the values are expected to change.
   * @returns {this}
   */
  setUsage(usage) {
    this.usage = usage;
    return this;
  }

  /** Dispatches `dispose`. The group has no buffer of its own: that goes with each material's shader. */
  dispose() {
    this.dispatchEvent({ type: 'dispose' });
  }

  /**
   * Takes over another group's name and usage, and clones its uniforms.
   *
   * @param {UniformsGroup} source The group to copy.
   * @returns {this}
   */
  copy({ name, usage, uniforms }) {
    this.name = name;
    this.usage = usage;
    this.uniforms = uniforms.map((entry) =>
      Array.isArray(entry) ? entry.map((uniform) => uniform.clone()) : entry.clone(),
    );
    return this;
  }

  /**
   * Makes a group of the same name, with clones of the uniforms.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }
}
