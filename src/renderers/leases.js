// What must be given back when a user's object is collected.
//
// A finalizer keeps its argument alive, and a shader's nodes may close over anything: its material,
// a mesh, a scene. So the renderer's records come in pairs. The working one (Shader, Variant, Draw)
// is reached only from the user's objects. Its lease lists the GPU resources that it took, and links
// to nothing of the user's, so finalizers and long-lived lists may hold it.
//
//     material ─▶ Variant ─▶ Shader ─▶ nodes         scene ─▶ Draw ─▶ Variant, attributes, textures
//                    ▼          ▼                               ▼
//              VariantLease ─▶ ShaderLease ─▶ program        DrawLease ─▶ vertex input, bindings

import { UniformBlock } from './tables/UniformPool.js';

/**
 * @import { Bindings, Program, VertexInput } from './backend/Backend.js'
 * @import { RenderStore } from './RenderStore.js'
 * @import { Fork } from './shaders/ShaderCache.js'
 * @import { Shader } from './shaders/Shader.js'
 * @typedef {{ release(store: RenderStore): void }} Releasable
 */

/** A program and the place of its render uniforms, for as long as anything uses them. */
export class ShaderLease {
  users = 0;
  block = new UniformBlock();
  /** @type {Fork | null} Where the cache finds the shader. */
  fork = null;

  /**
   * @param {Shader} shader
   * @param {Program} program
   */
  constructor(shader, program) {
    this.shader = new WeakRef(shader);
    this.program = program;
  }
}

/** A material's use of one shader, and the place of its material uniforms. */
export class VariantLease extends UniformBlock {
  /** @type {Set<DrawLease>} */
  draws = new Set();

  /** @param {ShaderLease} shader */
  constructor(shader) {
    super();
    this.shader = shader;
    shader.users++;
  }

  /** @param {RenderStore} store */
  release(store) {
    for (const draw of this.draws) draw.end(store);
    store.uniforms.release(this);
    store.shaders.release(this.shader);
  }
}

/** The handles of a draw or a computation. */
export class DrawLease {
  /** @type {VertexInput | null} */
  input = null;
  /** @type {Bindings | null} */
  bindings = null;
  /** @type {Set<DrawLease> | null} The draws of its variant, among which it is listed. */
  ofVariant = null;
  /** @type {Set<DrawLease> | null} Likewise, of its geometry. */
  ofGeometry = null;
  /** @type {ShaderLease | null} Of a computation, which has no variant to hold its shader. */
  shader = null;
  #holder;

  /** @param {Releasable} holder Its `release` must call the lease's. */
  constructor(holder) {
    this.#holder = new WeakRef(holder);
  }

  /**
   * Takes the handles away from the holder, if that is still alive, and gives them back.
   *
   * @param {RenderStore} store
   */
  end(store) {
    (this.#holder.deref() ?? this).release(store);
  }

  /** @param {RenderStore} store */
  release(store) {
    if (this.input) store.retiredInputs.push(this.input);
    if (this.bindings) store.retiredBindings.push(this.bindings);
    if (this.shader) store.shaders.release(this.shader);
    this.ofVariant?.delete(this);
    this.ofGeometry?.delete(this);
    this.input = this.bindings = this.shader = this.ofVariant = this.ofGeometry = null;
  }
}

/** A material's variants. */
export class MaterialLease {
  /** @type {Set<VariantLease>} */
  variants = new Set();

  /** @param {RenderStore} store */
  release(store) {
    for (const variant of this.variants) variant.release(store);
    this.variants.clear();
  }
}

/** A scene's rows of the object table. */
export class RowsLease {
  /** @param {number} owner The id of the scene's index. */
  constructor(owner) {
    this.owner = owner;
  }

  /** @param {RenderStore} store */
  release(store) {
    store.objects.freeAll(this.owner);
  }
}

/** @type {Releasable} */
export const COUNTED_GEOMETRY = { release: (store) => void store.geometryCount-- };
