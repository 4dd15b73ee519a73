import { Unit } from '../NodeData.js';
/** @import { ShaderStage } from '../../core/ShaderBuild.js' */

/** The functions that are being written, and the place in them where the build is. */
export class Scopes {
  /** @type {Map<ShaderStage, Unit>} */
  #mains = new Map();
  /** @type {Unit[]} The main functions, and after them the unfinished ones that have a layout. */
  #open = [];
  /** The function being built. */
  unit = this.main('vertex');
  /** Where nodes are looked up. */
  context = this.unit.context;

  /** @param {ShaderStage} stage */
  main(stage) {
    let unit = this.#mains.get(stage);
    if (!unit) {
      this.#mains.set(stage, (unit = new Unit(stage, null)));
      this.#open.unshift(unit);
    }
    return unit;
  }

  /** @param {Unit} unit A function with a layout, which is unfinished until `close()`. */
  open(unit) {
    this.#open.push(unit);
  }

  close() {
    this.#open.pop();
  }

  /**
   * Whether an unfinished function has a name, which would hide a global one.
   *
   * @param {string} name
   */
  hasName(name) {
    const units = this.#open;
    for (let i = 0; i < units.length; i++) if (units[i].names.has(name)) return true;
    return false;
  }

  /** Notes that the current function holds something of this build. */
  dependOnBuild() {
    this.unit.isClosed = false;
  }

  /** Keeps every unfinished function out of other builds, even one that claims its inputs. */
  forbidReuse() {
    for (const unit of this.#open) {
      unit.isClosed = false;
      unit.claims = null;
    }
  }

  /** @param {Map<string, string>} functions The code of those that the current one calls, by name. */
  need(functions) {
    for (const [name, code] of functions) this.unit.needs.set(name, code);
  }
}
