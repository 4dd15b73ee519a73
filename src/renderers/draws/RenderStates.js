import { CustomBlending, NoBlending, NormalBlending } from '../../constants.js';
import { Material } from '../../materials/Material.js';

/**
 * @import { RenderState } from '../backend/Backend.js'
 */

/** State that counts only while a switch in `switchesOf` turns it on. */
const DETAILS = /** @type {const} */ ([
  'blendSrc',
  'blendDst',
  'blendEquation',
  'blendSrcAlpha',
  'blendDstAlpha',
  'blendEquationAlpha',
  'stencilFunc',
  'stencilFuncMask',
  'stencilWriteMask',
  'stencilFail',
  'stencilZFail',
  'stencilZPass',
  'polygonOffsetFactor',
  'polygonOffsetUnits',
]);
const SWITCHES = /** @type {const} */ ([
  'premultipliedAlpha',
  'colorWrite',
  'depthTest',
  'depthWrite',
  'depthFunc',
  'stencilWrite',
  'polygonOffset',
  'alphaToCoverage',
]);
const HAS_DETAILS = 1;

/** @param {Material} material */
export const blendingOf = ({ blending, transparent }) =>
  blending === NormalBlending && !transparent ? NoBlending : blending;

/** @param {Material} material */
function switchesOf(material) {
  const blending = blendingOf(material);
  const { stencilWrite, polygonOffset } = material;
  return (
    (blending === CustomBlending || stencilWrite || polygonOffset ? HAS_DETAILS : 0) |
    (material.premultipliedAlpha ? 2 : 0) |
    (material.colorWrite ? 4 : 0) |
    (material.depthTest ? 8 : 0) |
    (material.depthWrite ? 16 : 0) |
    (stencilWrite ? 32 : 0) |
    (polygonOffset ? 64 : 0) |
    (material.alphaToCoverage ? 128 : 0) |
    (material.depthFunc << 8) |
    (blending << 12)
  );
}

/** The fixed-function state that a material asks for, shared by all materials that agree on it. */
export class MaterialState {
  /** @type {RenderState[]} */
  #complete = [];

  /** @param {Material} material */
  constructor(material) {
    this.switches = switchesOf(material);
    this.hasDetails = (this.switches & HAS_DETAILS) !== 0;
    const copied = Object.fromEntries([...SWITCHES, ...DETAILS].map((key) => [key, material[key]]));
    this.values = /** @type {RenderState} */ ({ ...copied, blending: blendingOf(material) });
  }

  /** @param {Material} material */
  describes(material) {
    if (switchesOf(material) !== this.switches) return false;
    if (this.hasDetails) {
      for (const key of DETAILS) if (material[key] !== this.values[key]) return false;
    }
    return true;
  }

  /**
   * Adds what depends on the object.
   *
   * @param {number} topology An index into triangles, lines, line strip and points.
   * @param {boolean} cullsBack
   * @param {boolean} frontFaceCW
   */
  complete(topology, cullsBack, frontFaceCW) {
    return (this.#complete[topology * 4 + (cullsBack ? 2 : 0) + (frontFaceCW ? 1 : 0)] ??= {
      ...this.values,
      topology: /** @type {const} */ (['triangles', 'lines', 'line-strip', 'points'])[topology],
      cull: cullsBack ? 'back' : 'none',
      frontFaceCW,
    });
  }
}

/** Interns material states, so that backends can key pipelines by identity. */
export class RenderStates {
  /** @type {Map<number | string, MaterialState>} */
  #states = new Map();
  /** For shadow maps, whatever the material asks. */
  depthOnly = this.get(new Material());

  /** @param {Material} material */
  get(material) {
    const switches = switchesOf(material);
    const key =
      switches & HAS_DETAILS ? `${switches} ${DETAILS.map((k) => material[k])}` : switches;
    let state = this.#states.get(key);
    if (!state) this.#states.set(key, (state = new MaterialState(material)));
    return state;
  }
}
