import { expectGlsl } from './base/glslLoading.js';
import { sources } from './glsl/library.js';
import { readUniforms, writeUniforms } from './glsl/uniformsJSON.js';
import { Material } from './Material.js';
import { UniformsUtils } from './UniformsUtils.js';

/**
 * @import { UniformsGroup } from '../core/UniformsGroup.js'
 * @import { Texture } from '../textures/Texture.js'
 * @import { MaterialJSON, MaterialMeta, ParametersOf } from './parameters.js'
 * @import { ShaderUniforms } from './UniformsUtils.js'
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<ShaderMaterial>} ShaderMaterialParameters
 */

/**
 * Draws with your own GLSL, under every renderer. The usual matrices and attributes are declared
 * for you, and `#include <name>` brings in a piece of {@link ShaderChunk}.
 *
 * @example
 * import { Color, ShaderMaterial } from 'trefoil3d';
 *
 * const material = new ShaderMaterial({
 *   uniforms: { tint: { value: new Color('teal') } },
 *   fragmentShader: 'uniform vec3 tint; void main() { gl_FragColor = vec4(tint, 1.0); }',
 * });
 */
export class ShaderMaterial extends Material {
  static _implied = { uniformsNeedUpdate: false };

  /** @internal Brings the chunks into a bundle, so that the first draw need not wait for them. */
  static _sources = sources;

  /** @param {ShaderMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isShaderMaterial = true;
    this.type = 'ShaderMaterial';
    /**
     * Macros for both shaders. One whose value is `false` is left undefined.
     *
     * @type {Record<string, string | number | boolean>}
     */
    this.defines = {};
    /**
     * Read at every draw. A struct is a plain object, and an array is an array.
     *
     * @type {ShaderUniforms}
     */
    this.uniforms = {};
    /**
     * The values of the shaders' uniform blocks, each found by its `name`.
     *
     * @type {UniformsGroup[]}
     */
    this.uniformsGroups = [];
    /** GLSL that sets `gl_Position`. */
    this.vertexShader =
      'void main() {\n  gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0));\n}';
    /** GLSL that sets the color. `linearToOutputTexel()` converts one to the output color space. */
    this.fragmentShader = 'void main() {\n  gl_FragColor = vec4(1, 0, 0, 1);\n}';
    /** Saved with the material, but lines are always one pixel wide. */
    this.linewidth = 1;
    /** Draws the edges of triangles as lines. */
    this.wireframe = false;
    /** Saved with the material, but lines are always one pixel wide. */
    this.wireframeLinewidth = 1;
    /** Defines `USE_FOG` in a scene with fog, and sets `fogColor`, `fogNear`, `fogFar` and `fogDensity`. */
    this.fog = false;
    /** Sets the uniforms of the scene's lights and shadows, which the lighting chunks read. */
    this.lights = false;
    /** Defines `NUM_CLIPPING_PLANES`, and sets the `vec4` array `clippingPlanes`, in view space. */
    this.clipping = false;
    this.forceSinglePass = true;
    /** Which WebGL extensions the vertex shader needs. */
    this.extensions = { clipCullDistance: false, multiDraw: false };
    /**
     * What an attribute reads when the geometry lacks it.
     *
     * @type {Record<string, number[]>}
     */
    this.defaultAttributeValues = { color: [1, 1, 1], uv: [0, 0], uv1: [0, 0] };
    /**
     * The attribute to put at location 0.
     *
     * @type {string | undefined}
     */
    this.index0AttributeName = undefined;
    /** Never needed, since uniforms are compared at every draw. */
    this.uniformsNeedUpdate = false;
    /**
     * With `GLSL3` you declare the fragment outputs yourself.
     *
     * @type {'100' | '300 es' | null}
     */
    this.glslVersion = null;
    this.setValues(parameters);
    expectGlsl();
  }

  /**
   * @param {ShaderMaterial} source
   * @returns {this}
   */
  copy(source) {
    super.copy(source);
    this.uniforms = UniformsUtils.clone(source.uniforms);
    this.uniformsGroups = source.uniformsGroups.map((group) => group.clone());
    this.defines = { ...source.defines };
    this.extensions = { ...source.extensions };
    this.defaultAttributeValues = structuredClone(source.defaultAttributeValues);
    return this;
  }

  /**
   * @param {MaterialMeta | string} [meta]
   * @returns {MaterialJSON}
   */
  toJSON(meta) {
    const shared = typeof meta === 'object' ? meta : { textures: {}, images: {} };
    const json = super.toJSON(shared);
    json.uniforms = writeUniforms(this.uniforms, shared);
    if (Object.keys(this.defines ?? {}).length > 0) json.defines = { ...this.defines };
    const extensions = Object.entries(this.extensions).filter(([, wanted]) => wanted);
    if (extensions.length > 0) json.extensions = Object.fromEntries(extensions);
    const defaults = this.defaultAttributeValues;
    if (JSON.stringify(defaults) !== JSON.stringify(new ShaderMaterial().defaultAttributeValues)) {
      json.defaultAttributeValues = structuredClone(defaults);
    }
    for (const [kind, byUuid] of shared === meta ? [] : Object.entries(shared)) {
      const list = Object.values(byUuid).map(({ metadata, ...entry }) => entry);
      if (list.length > 0) json[kind] = list;
    }
    return json;
  }

  /**
   * @param {MaterialJSON} json
   * @param {Record<string, Texture>} [textures]
   * @returns {this}
   */
  fromJSON(json, textures = {}) {
    const { uniforms, defines, extensions, defaultAttributeValues, glslVersion, ...values } = json;
    super.fromJSON(values, textures);
    if (uniforms)
      this.uniforms = readUniforms(uniforms, textures, `${this.type} "${json.name || json.uuid}"`);
    if (defines) this.defines = { ...defines };
    if (defaultAttributeValues)
      this.defaultAttributeValues = structuredClone(defaultAttributeValues);
    if (glslVersion !== undefined) this.glslVersion = glslVersion;
    this.extensions = { ...this.extensions, ...extensions };
    return this;
  }
}
