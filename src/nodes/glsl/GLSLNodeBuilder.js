import { warnOnce } from '../../utils/errors.js';
import { spellZero } from '../builder/conversion.js';
import { requireFeature } from '../builder/features.js';
import { helper } from '../builder/generate.js';
import { NodeBuilder } from '../builder/NodeBuilder.js';
import { OPERATORS } from '../core/chaining.js';
import { arrayParts, plainType, shapeOf } from '../core/typeNames.js';
import { createDialect } from './dialect.js';
import { GLSL_NAMES } from './reserved.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeResource } from '../builder/bindings.js' */
/** @import { NodeStruct } from '../builder/NodeBuilder.js' */
/** @import { OptionalCode } from '../builder/TextureMethods.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */

/** @type {Record<string, string>} */
const METHODS = {
  atan2: 'atan',
  faceForward: 'faceforward',
  inverseSqrt: 'inversesqrt',
  round: 'roundEven',
};

const SAMPLERS = { '2d': '2D', '2d-array': '2DArray', cube: 'Cube', '3d': '3D' };

/** @param {NodeResource} resource */
function declareSampler({ name, dimension, sampleType }) {
  const prefix = sampleType === 'sint' ? 'i' : sampleType === 'uint' ? 'u' : '';
  return `uniform highp ${prefix}sampler${SAMPLERS[dimension]}${sampleType === 'depth' ? 'Shadow' : ''} ${name};`;
}

/** Builds shaders in GLSL ES 3.00, for WebGL2. */
export class GLSLNodeBuilder extends NodeBuilder {
  /**
   * @param {Object3D | null} [object]
   * @param {Renderer | null} [renderer] Supplies the device's features.
   */
  constructor(object, renderer) {
    super(object, renderer);
    /** @internal */
    this._dialect = createDialect(this);
    this._names.reserved = GLSL_NAMES;
  }

  /** Puts together the source of each stage. */
  buildCode() {
    for (const stage of this._declarations.stages) {
      const { block, needs } = this._scopes.main(stage);
      // Row 0 of a target is its top, so targets are drawn upside down.
      const flip = stage === 'vertex' ? '\n  gl_Position.y *= tf_view.x;' : '';
      const outputs = stage === 'vertex' ? [] : this._declarations.outputs;
      const blends = this._declarations.blendsTwoSources;
      this[`${stage}Shader`] = [
        `#version 300 es\n${this.getDirectives(stage)}precision highp float;\nprecision highp int;`,
        this.getStructs(),
        this.getUniforms(stage),
        this.getAttributes(stage),
        this.getVaryings(stage),
        outputs
          .map(
            (type, i) =>
              `layout(location = ${blends ? '0, index = ' : ''}${i}) out ${type} ${this._dialect.colorOutput(i)};`,
          )
          .join('\n'),
        this.getVars(stage),
        ...needs.values(),
        `void main() {\n${block.lines.join('\n')}${flip}\n}\n`,
      ]
        .filter(Boolean)
        .join('\n\n');
    }
  }

  /**
   * Gives the shader code for a type.
   *
   * @param {string} type
   * @returns {string}
   */
  getType(type) {
    const array = arrayParts(type);
    if (array) return this.generateArrayDeclaration(array.element, array.count);
    return this._declarations.structs.get(type)?.name ?? plainType(type);
  }

  /**
   * Gives the shader code for an array type.
   *
   * @param {string} type
   * @param {number} count
   * @returns {string}
   */
  generateArrayDeclaration(type, count) {
    return `${this.getType(type)}[${count}]`;
  }

  /**
   * Declares a variable.
   *
   * @param {string} type
   * @param {string} name
   * @param {number | null} [count] Makes it an array.
   */
  getVar(type, name, count) {
    return `${count ? this.generateArrayDeclaration(type, count) : this.getType(type)} ${name}`;
  }

  /**
   * Declares the variables that all functions of a stage share.
   *
   * @param {ShaderStage} shaderStage
   */
  getVars(shaderStage) {
    return this._declarations
      .propertiesOf(shaderStage)
      .map(({ type, name }) => `${this.getVar(type, name)} = ${spellZero(this, type)};`)
      .join('\n');
  }

  /**
   * Names a built-in function.
   *
   * @param {string} method
   */
  getMethod(method) {
    return METHODS[method] ?? method;
  }

  /**
   * Names the function that replaces an operator, if one is needed.
   *
   * @param {string} op
   * @param {string} [type] The type of the operands.
   * @returns {string | null}
   */
  getFunctionOperator(op, type = 'float') {
    const { scalar, size } = shapeOf(type);
    if (op === '%' && scalar === 'int') {
      // GLSL leaves the remainder of a negative integer undefined.
      return helper(this, `tf_mod_${type}`, type, { a: type, b: type }, 'return a - b * (a / b);');
    }
    const isCall = op === '%' ? scalar === 'float' : size > 1 && /^([<>!]|.=)$/.test(op);
    return isCall
      ? (Object.entries(OPERATORS).find(([, symbol]) => symbol === op)?.[0] ?? null)
      : null;
  }

  /**
   * Gives the shader code that chooses between two values.
   *
   * @param {string} condition
   * @param {string} ifTrue
   * @param {string} ifFalse
   */
  getTernary(condition, ifTrue, ifFalse) {
    return `(${condition} ? ${ifTrue} : ${ifFalse})`;
  }

  /**
   * Names the function that reads bits as another type.
   *
   * @param {string} type
   * @param {string} [inputType]
   */
  getBitcastMethod(type, inputType = 'float') {
    const [from, to] = [shapeOf(inputType).scalar, shapeOf(type).scalar];
    if ((from === 'float') === (to === 'float')) return type;
    return `${from}BitsTo${to[0].toUpperCase()}${to.slice(1)}`;
  }

  /**
   * Names the function that packs two floats into an integer.
   *
   * @param {string} encoding `snorm`, `unorm` or `float16`.
   */
  getFloatPackingMethod(encoding) {
    return `pack${encoding === 'float16' ? 'Half' : `${encoding[0].toUpperCase()}norm`}2x16`;
  }

  /**
   * Names the function that unpacks two floats from an integer.
   *
   * @param {string} encoding `snorm`, `unorm` or `float16`.
   */
  getFloatUnpackingMethod(encoding) {
    return `un${this.getFloatPackingMethod(encoding)}`;
  }

  /** Tells whether pixels may be counted from the bottom, as they are in GLSL. */
  isFlipY() {
    return true;
  }

  /** Gives the shader code for the vertex index. */
  getVertexIndex() {
    return 'uint(gl_VertexID)';
  }

  /** Gives the shader code for the instance index. */
  getInstanceIndex() {
    return this.getTernary('tf_draw.y == 0u', 'uint(gl_InstanceID) + tf_draw.z', '0u');
  }

  /**
   * Gives the shader code for the index of the draw within a multi-draw, in the vertex stage.
   *
   * @returns {string | null}
   */
  getDrawIndex() {
    return this._dialect.drawCount();
  }

  /** Gives the shader code that tests for a front face. */
  getFrontFacing() {
    return 'gl_FrontFacing';
  }

  /** Gives the shader code for the fragment's position in pixels, from the top left. */
  getFragCoord() {
    return 'vec2(gl_FragCoord.x, tf_view.z + tf_view.y * gl_FragCoord.y)';
  }

  /** Names the output that receives the fragment's depth. */
  getFragDepth() {
    return 'gl_FragDepth';
  }

  /** Names the array that receives a vertex's distances from the clipping planes. */
  getClipDistance() {
    return 'gl_ClipDistance';
  }

  /**
   * Turns on an extension of the language.
   *
   * @param {string} name
   * @param {ShaderStage} [shaderStage]
   */
  enableDirective(name, shaderStage = this.shaderStage) {
    this._scopes.dependOnBuild();
    this.directives[shaderStage].add(name);
  }

  /** Makes two colors of the fragment stage the two sources of one blend. Throws if the device cannot. */
  enableDualSourceBlending() {
    requireFeature(this, 'dual-source-blending');
    this._declarations.wantsTwoSources = true;
    this.enableDirective('GL_EXT_blend_func_extended', 'fragment');
  }

  /**
   * Allows `getClipDistance()`, and throws if the device lacks it.
   *
   * @param {number} [planeCount] How many distances the vertex stage writes.
   */
  enableHardwareClipping(planeCount = 1) {
    requireFeature(this, 'clip-distances');
    this._declarations.reserveClipDistances(planeCount);
    this.enableDirective('GL_ANGLE_clip_cull_distance', 'vertex');
  }

  /**
   * Lists the extensions of a stage.
   *
   * @param {ShaderStage} shaderStage
   */
  getDirectives(shaderStage) {
    return [...this.directives[shaderStage]]
      .map((name) => `#extension ${name} : require\n`)
      .join('');
  }

  /**
   * Declares the attributes of the vertex stage.
   *
   * @param {ShaderStage} shaderStage
   */
  getAttributes(shaderStage) {
    return (shaderStage === 'vertex' ? this._bindings.attributes : [])
      .map(({ name, type, location }) => `layout(location = ${location}) in ${type} ${name};`)
      .join('\n');
  }

  /**
   * Declares the varyings.
   *
   * @param {ShaderStage} shaderStage
   */
  getVaryings(shaderStage) {
    return [...this._declarations.varyings.values()]
      .map(({ name, type, interpolation }) => {
        if (/linear|sample/.test(interpolation)) {
          warnOnce(
            `WebGL2 cannot interpolate a varying as "${interpolation}", and uses its default.`,
          );
        }
        const qualifier = /flat|centroid/.exec(interpolation);
        return `${qualifier ? `${qualifier} ` : ''}${shaderStage === 'vertex' ? 'out' : 'in'} ${type} ${name};`;
      })
      .join('\n');
  }

  /**
   * Declares the uniforms and textures of a stage.
   *
   * @param {ShaderStage} shaderStage
   */
  getUniforms(shaderStage) {
    const { needs } = this._scopes.main(shaderStage);
    const lines = ['uniform vec4 tf_view;'];
    if (shaderStage === 'vertex') lines.push('uniform uvec4 tf_draw;');
    if (needs.has('tf_entry')) lines.push('uniform highp usampler2D tf_entries;');
    if (needs.has('tf_transform')) lines.push('uniform highp sampler2D tf_transforms;');
    for (const scope of /** @type {const} */ (['render', 'material'])) {
      const block = this.uniformGroups[shaderStage][scope];
      if (!block) continue;
      lines.push(
        `layout(std140) uniform ${scope === 'render' ? 'Render' : 'Material'}Block {`,
        ...block.uniforms.map(({ name, storedType }) => `  ${this.getVar(storedType, name)};`),
        `} ${scope};`,
      );
    }
    return [...lines, ...this._bindings.resourcesOf(shaderStage).map(declareSampler)].join('\n');
  }

  /** Declares the structs, which all stages share. */
  getStructs() {
    return [...this._declarations.structs.values()]
      .map((struct) => `struct ${struct.name} {\n${this.getStructMembers(struct)}\n};`)
      .join('\n');
  }

  /**
   * Lists the members of a struct.
   *
   * @param {NodeStruct} struct
   */
  getStructMembers({ members }) {
    return [...members.values()]
      .map(({ name, type }) => `  ${this.getVar(type, name)};`)
      .join('\n');
  }

  /**
   * Gives the shader code for the size of a mip level, in texels.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} level
   */
  generateTextureDimension(texture, name, level) {
    return `uvec${this._bindings.resourceNamed(name)?.dimension === '3d' ? 3 : 2}(textureSize(${name}, ${level}))`;
  }

  /**
   * Reads one texel.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} texel
   * @param {OptionalCode} [level]
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   */
  generateTextureLoad(texture, name, texel, level, layer, offset) {
    const place = offset ? `${texel} + ${offset}` : texel;
    return `texelFetch(${name}, ${layer ? `ivec3(${place}, ${layer})` : place}, ${level || 0})`;
  }
}
