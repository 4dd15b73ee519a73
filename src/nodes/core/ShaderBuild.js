/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */
/** @import { InterleavedBufferAttribute } from '../../core/InterleavedBufferAttribute.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Material } from '../../materials/Material.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Node } from './Node.js' */
/** @import { NodeFrame } from './NodeFrame.js' */

// What a builder hands to the renderer. All of it is the engine's own business.

/** @typedef {'vertex' | 'fragment' | 'compute'} ShaderStage */

/** @typedef {'render' | 'material' | 'object'} InputScope */

/** @typedef {InputScope | 'geometry'} WatchScope */

/** @typedef {{ render: NodeFrame, material: Material, geometry: BufferGeometry, object: Object3D }} WatchSubjects */

/**
 * A fact that shaped the code. The build fits wherever every `read` still gives its `value`.
 *
 * @typedef {object} Watch
 * @property {WatchScope} scope
 * @property {{ read(subject: unknown): unknown }['read']} read Takes the material, geometry, object or frame.
 * @property {unknown} value
 */

/**
 * @typedef {object} BuildAttribute
 * @property {string} name
 * @property {number} location
 * @property {string} type Such as `vec3` or `uvec4`. A matrix takes one location a column.
 * @property {boolean} [instanced] Steps per instance, whatever the attribute says.
 * @property {(object: Object3D, geometry: BufferGeometry) => BufferAttribute | InterleavedBufferAttribute} get
 */

/**
 * @typedef {object} BuildUniform
 * @property {string} name
 * @property {string} type
 * @property {number} count Zero unless it is an array.
 * @property {number} offset In 4-byte words.
 * @property {(frame: NodeFrame) => unknown} get Gives a number, boolean, vector, color, quaternion
 *   or matrix, an array of these, or a typed array of tightly packed elements. Allocates nothing.
 */

/**
 * Uniforms in std140 layout: matrix columns and array elements are padded to four words, and a
 * boolean is an unsigned integer.
 *
 * @typedef {object} UniformBlock
 * @property {number} size In 4-byte words: a multiple of four, possibly zero.
 * @property {BuildUniform[]} uniforms
 */

/**
 * @typedef {object} BuildResource
 * @property {string} name
 * @property {InputScope} scope
 * @property {'texture' | 'storageTexture' | 'storageBuffer'} kind
 * @property {number} binding In group 1.
 * @property {number} samplerBinding Or -1.
 * @property {'2d' | '2d-array' | 'cube' | '3d'} dimension
 * @property {'float' | 'unfilterable-float' | 'depth' | 'sint' | 'uint'} sampleType
 * @property {'filtering' | 'non-filtering' | 'comparison' | null} samplerType
 * @property {'read-only' | 'write-only' | 'read-write' | null} access Of storage.
 * @property {string | null} format Of a storage texture, as WebGPU names it.
 * @property {number} visibility `GPUShaderStage` bits.
 * @property {(frame: NodeFrame) => Texture | BufferAttribute | null} get Null binds a blank.
 */

/**
 * @typedef {object} ShaderBuild
 * @property {string} name
 * @property {string} vertexShader
 * @property {string} fragmentShader
 * @property {string} computeShader
 * @property {number} outputCount
 * @property {number} [outputGaps] A bit for each output below that count that is not written.
 * @property {boolean} [gathersPoints] Some of its attributes have no data until points are gathered.
 * @property {Watch[]} watches
 * @property {boolean} [variesByObject] Its watches of the object read more than the objects of one
 *   batch have in common, so each object is checked.
 * @property {number} [clipDistanceCount] How many the vertex stage writes.
 * @property {boolean} [blendsTwoSources] Its two outputs are the two sources of one blend.
 * @property {() => boolean} isCurrent False once one of its nodes had `needsUpdate` set.
 * @property {BuildAttribute[]} attributes
 * @property {Record<InputScope, UniformBlock>} blocks
 * @property {BuildResource[]} resources
 * @property {Node[]} updateBeforeNodes
 * @property {Node[]} updateNodes
 * @property {Node[]} updateAfterNodes
 */

/**
 * What a material's `setupShader` returns.
 *
 * @typedef {object} ShaderOutputs
 * @property {Node} vertex The position in clip space.
 * @property {Node | Node[] | null} fragment
 * @property {Node | null} [depth]
 * @property {Node[]} [clipDistances] For each vertex; needs the feature `clip-distances`.
 */

export {};
