import { cloneUniforms } from '../base/cloneUniforms.js';
import { createChunks } from './chunks/index.js';
import { expandIncludes } from './includes.js';
import { hasHook, kindOf, stateOf } from './materialState.js';
import { createShaderLib } from './programs/index.js';
import { createUniformsLib } from './programs/uniformsLib.js';
import { Recent } from './Recent.js';

/**
 * @import { AssembledStage } from './assemble.js'
 * @import { GlslStage } from './GlslProgram.js'
 * @import { Expanded } from './includes.js'
 * @import { ShaderLibShader } from './programs/index.js'
 * @import { GlslMaterial } from './subjects.js'
 * @import { ShaderUniforms } from '../UniformsUtils.js'
 */

/**
 * The type of {@link ShaderChunk}: the engine's chunks by name, and any that you add.
 *
 * @typedef {ReturnType<typeof createChunks> & Record<string, string>} ShaderChunks
 */

/**
 * The type of {@link ShaderLib}: the engine's programs by name, and any that you add.
 *
 * @typedef {ReturnType<typeof createShaderLib> & Record<string, ShaderLibShader>} ShaderLibrary
 */

/**
 * The type of {@link UniformsLib}: the engine's groups of uniforms by name, and any that you add.
 *
 * @typedef {ReturnType<typeof createUniformsLib> & Record<string, ShaderUniforms>} UniformsLibrary
 */

/** The preamble of a fragment stage includes these. */
const PRELUDE = '#include <tonemapping_pars_fragment>\n#include <colorspace_pars_fragment>\n';

/** The texts that programs may replace at any time, and what follows from their present state. */
export class Sources {
  /** @type {ShaderChunks} */
  chunks = createChunks();
  /** @type {UniformsLibrary} */
  uniforms = createUniformsLib();
  /** @type {ShaderLibrary} */
  programs = createShaderLib(this.chunks, this.uniforms);
  /** Rises whenever a text is found to have changed. */
  edition = 0;
  /** @type {Recent<Record<GlslStage, AssembledStage>>} */
  texts = new Recent();

  #stockChunks = { ...this.chunks };
  /** @type {Record<string, string[]>} */
  #stockPrograms = Object.fromEntries(
    Object.entries(this.programs).map(([kind, entry]) => [kind, textsOf(entry)]),
  );
  /** @type {unknown[]} Every text, as it was last seen. */
  #seen = [];
  /** @type {Map<string, boolean>} By kind of material, for this edition. */
  #edited = new Map();
  /** @type {Recent<Expanded>} */
  #expanded = new Recent();

  constructor() {
    this.noticeEdits();
    this.edition = 0;
  }

  noticeEdits() {
    const { chunks, programs } = this;
    const seen = this.#seen;
    let count = 0;
    let isSame = true;
    /** @param {unknown} text */
    const compare = (text) => {
      isSame &&= seen[count] === text;
      seen[count++] = text;
    };
    for (const name in chunks) compare(chunks[name]);
    for (const kind in this.#stockPrograms) {
      compare(programs[kind]?.vertexShader);
      compare(programs[kind]?.fragmentShader);
    }
    if (isSame && count === seen.length) return;
    seen.length = count;
    this.edition++;
    this.#edited.clear();
    this.#expanded.clear();
    this.texts.clear();
  }

  /**
   * The edition that a material is built from, or 0 if no edit reaches it. As in three.js, it stays
   * until the material gets `needsUpdate` or is disposed.
   *
   * @param {GlslMaterial} material
   */
  editionOf(material) {
    if (this.edition === 0) return 0;
    const state = stateOf(material);
    if (state.version !== material.version) {
      const kind = kindOf(material);
      const isReached = kind
        ? !material.isNodeMaterial && this.#isEdited(kind, PRELUDE)
        : typeof material.vertexShader === 'string';
      state.version = material.version;
      state.edition = isReached ? this.edition : 0;
      // It may share a shader that another material has built.
      if (isReached && kind && !hasHook(material)) {
        state.uniforms = cloneUniforms(this.programs[kind].uniforms);
      }
    }
    return state.edition;
  }

  /** @param {string} source */
  expand(source) {
    return this.#expanded.get(source, () => expandIncludes(source, this.chunks));
  }

  /** @param {'depth' | 'distance'} kind Whether an edit reaches that program's own text. */
  shapesShadows(kind) {
    return this.edition > 0 && this.#isEdited(kind, '');
  }

  /**
   * @param {string} kind
   * @param {string} prelude
   */
  #isEdited(kind, prelude) {
    const key = prelude ? kind : `bare ${kind}`;
    let isEdited = this.#edited.get(key);
    if (isEdited === undefined) {
      const now = textsOf(this.programs[kind]);
      isEdited = this.#stockPrograms[kind].some((text, i) => {
        if (text !== now[i]) return true;
        const { included } = expandIncludes(prelude + text, this.#stockChunks);
        return included.some((name) => this.chunks[name] !== this.#stockChunks[name]);
      });
      this.#edited.set(key, isEdited);
    }
    return isEdited;
  }
}

/** @param {ShaderLibShader} entry */
const textsOf = (entry) => [entry?.vertexShader, entry?.fragmentShader];
