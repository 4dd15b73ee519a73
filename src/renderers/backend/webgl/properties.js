// `WebGLRenderer#properties`. The records hold nothing of the backend's: each read asks it anew.

import { nextId } from '../resources/Handle.js';
import { dimensionOf, isGpuOnly } from '../resources/textureImages.js';
import { targetOf } from './textures.js';

/**
 * @import { Material } from '../../../materials/Material.js'
 * @import { RenderTarget } from '../../../textures/RenderTarget.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { ProgramInfo } from './programInfo.js'
 * @import { Renderer } from '../../Renderer.js'
 * @import { GpuImage } from '../resources/TextureCache.js'
 * @import { GLTexture } from './textures.js'
 * @import { WebGLBackend } from './WebGLBackend.js'
 */

/**
 * What a {@link WebGLRenderer} holds for a texture, a render target or a material.
 *
 * @typedef {object} WebGLSubjectProperties
 * @property {WebGLTexture} [__webglTexture] Of a texture, once it has been uploaded. Assign a texture
 *   that other code has made to draw with that one instead, until the next `needsUpdate`. It keeps
 *   its own filters and wrapping, and the renderer never deletes it.
 * @property {WebGLFramebuffer | WebGLFramebuffer[]} [__webglFramebuffer] Of a render target: the
 *   framebuffer that holds its textures, or the six of a cube. Assign a framebuffer that other code
 *   has made to draw into that one instead.
 * @property {WebGLFramebuffer} [__webglMultisampledFramebuffer] Of a render target with `samples`:
 *   the framebuffer that is drawn into.
 * @property {ProgramInfo} [currentProgram] Of a material: the program that last drew it.
 * @property {Map<string, ProgramInfo>} [programs] Of a material: all its programs, by `cacheKey`.
 * @property {Record<string, { value: any }>} [uniforms] Of a material that holds or patches GLSL:
 *   the uniforms that it is drawn with.
 */

/**
 * One lasting record for each object that is asked about. You may keep values of your own in it.
 *
 * @typedef {object} WebGLProperties
 * @property {(subject: object) => WebGLSubjectProperties & Record<string, unknown>} get Gives the
 *   record of an object, and makes it if there is none.
 * @property {(subject: object) => boolean} has Tells whether an object has a record, or is a texture
 *   or a material that has been drawn.
 * @property {(subject: object) => void} remove Drops an object's record, with what was assigned to
 *   it. A material loses its programs too, but a texture or a target keeps its pixels.
 * @property {(subject: object, key: string, value: unknown) => void} update Sets one value in an
 *   object's record.
 * @property {() => void} dispose Drops all records.
 */

/**
 * @param {Renderer} renderer
 * @param {WebGLBackend} backend
 * @returns {WebGLProperties}
 */
export function createProperties(renderer, backend) {
  /** @type {WeakMap<object, WebGLSubjectProperties & Record<string, unknown>>} */
  let records = new WeakMap();

  /** Whoever takes or gives an object of the context goes on to use the context. */
  const share = () => {
    renderer._store?.flush();
    backend.getContext();
    return backend.parts;
  };

  /** @param {Texture} texture */
  const ofTexture = (texture) => ({
    get __webglTexture() {
      const isKnown =
        share().foreignTextures.has(texture) ||
        backend.caches.textures.records.get(texture) ||
        isGpuOnly(texture);
      return isKnown && !backend.isLost
        ? backend.getTexture(texture).image?.native.object
        : undefined;
    },
    set __webglTexture(object) {
      const { gl, foreignTextures } = share();
      // A later generation tells the draws that have bound the old one to look again.
      const old = foreignTextures.get(texture);
      if (old?.image?.native.object === object && old?.version === texture.version) return;
      for (const entry of [old, backend.caches.textures.records.get(texture)]) {
        if (entry) entry.generation = nextId();
      }
      backend.epoch++;
      foreignTextures.delete(texture);
      if (!object) return;
      const dimension = dimensionOf(texture);
      const native = { object, target: targetOf(gl, dimension), isForeign: true };
      foreignTextures.set(texture, {
        version: texture.version,
        generation: nextId(),
        sampler: 0,
        time: -1,
        image: /** @type {GpuImage<GLTexture>} */ ({ dimension, native }),
      });
    },
  });

  /** @param {RenderTarget} target */
  const ofTarget = (target) => {
    /** @param {number} face */
    const surfaceOf = (face) => (share(), backend.getSurface(target, face, 0));
    /** @param {number} face */
    const framebufferOf = (face) => surfaceOf(face).resolved ?? surfaceOf(face).framebuffer;
    return {
      get __webglFramebuffer() {
        return 'isCubeRenderTarget' in target
          ? [0, 1, 2, 3, 4, 5].map(framebufferOf)
          : framebufferOf(0);
      },
      set __webglFramebuffer(framebuffer) {
        const { foreignFramebuffers } = share();
        if (framebuffer) foreignFramebuffers.set(target, framebuffer);
        else foreignFramebuffers.delete(target);
      },
      get __webglMultisampledFramebuffer() {
        return surfaceOf(0).resolved ? surfaceOf(0).framebuffer : undefined;
      },
    };
  };

  /**
   * @param {Material} material
   * @returns {ProgramInfo[]} The last one used comes first.
   */
  const programsOf = (material) =>
    [...(renderer._store?.getMaterial(material).variants ?? [])]
      .sort((a, b) => b.packedAt - a.packedAt)
      .map(({ shader }) => shader.program);

  /** @param {Material & { uniforms?: object, _glsl?: { uniforms?: object } | null }} material */
  const ofMaterial = (material) => ({
    get currentProgram() {
      return programsOf(material)[0];
    },
    get programs() {
      return new Map(programsOf(material).map((program) => [program.cacheKey, program]));
    },
    get uniforms() {
      return material._glsl?.uniforms ?? material.uniforms;
    },
  });

  /** @type {WebGLProperties['get']} */
  const get = (subject) => {
    let record = records.get(subject);
    if (!record) {
      const describe =
        'isTexture' in subject
          ? ofTexture
          : 'isRenderTarget' in subject
            ? ofTarget
            : 'isMaterial' in subject && ofMaterial;
      record = /** @type {{}} */ (describe ? describe(/** @type {never} */ (subject)) : {});
      records.set(subject, record);
    }
    return record;
  };

  return {
    get,
    has: (subject) =>
      records.has(subject) ||
      Boolean(
        'isMaterial' in subject
          ? programsOf(/** @type {Material} */ (subject))[0]
          : backend.caches.textures.records.get(/** @type {Texture} */ (subject)),
      ),
    remove(subject) {
      Object.assign(get(subject), { __webglTexture: undefined, __webglFramebuffer: undefined });
      records.delete(subject);
      if ('isMaterial' in subject) renderer._store?.handleDispose(subject);
    },
    update: (subject, key, value) => void (get(subject)[key] = value),
    dispose: () => void (records = new WeakMap()),
  };
}
