// The narrow interface between the frame algorithm and a graphics API. A backend knows buffers,
// textures, programs and lists of draws; it knows no scene. This file holds types only.

/**
 * @import { BufferAttribute } from '../../core/BufferAttribute.js'
 * @import { InterleavedBufferAttribute } from '../../core/InterleavedBufferAttribute.js'
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js'
 * @import { Conventions } from '../../nodes/core/conventions.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { ShaderBuild } from '../../nodes/core/ShaderBuild.js'
 * @import { RenderTarget } from '../../textures/RenderTarget.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Renderer, RendererDebug } from '../Renderer.js'
 */

/**
 * @typedef {BufferAttribute | InterleavedBufferAttribute} Attribute
 * @typedef {Texture | Attribute | null} Resource
 * @typedef {Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array
 *   | Uint32Array | Float32Array | Float64Array} NumberArray
 * @typedef {{ x: number, y: number, z: number, w: number }} Rectangle
 * @typedef {{ x: number, y: number, z?: number }} Point
 * @typedef {{ min: Point, max: Point }} Region
 * @typedef {'uniforms' | 'transforms' | 'entries'} TableName
 */

/**
 * @typedef {object} BackendParameters
 * @property {HTMLCanvasElement | OffscreenCanvas | null} [canvas] WebGPU can do without one.
 * @property {WebGL2RenderingContext | GPUCanvasContext | null} [context]
 * @property {GPUDevice} [device]
 * @property {boolean} [alpha] Whether the page shows through the canvas.
 * @property {boolean} [depth] Whether a WebGL2 canvas has a depth buffer; true unless given.
 * @property {boolean} [stencil] Whether a WebGL2 canvas has a stencil buffer.
 * @property {boolean} [antialias] Whether a WebGL2 canvas is multisampled.
 * @property {number} [samples]
 * @property {'default' | 'low-power' | 'high-performance'} [powerPreference]
 * @property {boolean} [premultipliedAlpha]
 * @property {boolean} [preserveDrawingBuffer]
 * @property {boolean} [failIfMajorPerformanceCaveat]
 * @property {Record<string, number>} [requiredLimits]
 * @property {boolean} [givesContextBack] Whether `dispose` loses a WebGL2 context, to make room for others.
 * @property {Conventions} conventions
 */

/**
 * The values of uniforms that lie outside the blocks, as those of users' GLSL do. Each method is
 * called once for a program, and what it gives is called before each draw.
 *
 * @typedef {object} UniformSource
 * @property {(name: string) => { get: (frame: NodeFrame) => unknown, scope: string, keepsRows: boolean }} findUniform
 *   The name is such as `lights[1].color`, or `weights[0]` for a whole array.
 * @property {(name: string) => (frame: NodeFrame) => Float32Array} findBlock
 * @property {(name: string) => (material: Material) => ArrayLike<number> | undefined} findDefault
 *   For an input that no buffer feeds.
 * @property {(stage: 'vertex' | 'fragment' | null, log: string) => void} report Takes the driver's
 *   log of a stage that did not compile, or of a link that failed.
 * @property {typeof import('./webgl/looseUniforms.js').createLooseUniforms} createSetter The part of
 *   the backend that asks all this. It comes with the source, so that only GLSL brings it into a bundle.
 */

/**
 * A build without shaders draws nothing. With `loading`, that lasts until the promise resolves.
 *
 * @typedef {ShaderBuild & { uniformSource?: UniformSource, loading?: Promise<unknown> }} Build
 */

/**
 * Compiled shaders, shared by all builds with equal source.
 *
 * @typedef {object} Program
 * @property {number} id Small and unique among live programs, for sort keys.
 * @property {string} name
 * @property {number} usedTimes
 */

/**
 * A program with its fixed state. It is freed with the program.
 *
 * @typedef {object} Pipeline
 * @property {number} id
 */

/**
 * The buffers that feed a program. Every `getVertexInput` is paired with a `releaseVertexInput`.
 *
 * @typedef {object} VertexInput
 * @property {BufferRecord[]} records Its distinct buffers, the index included.
 * @property {() => boolean} isCurrent False once one of them was replaced or destroyed.
 */

/**
 * The textures and storage buffers of a draw. Every `getBindings` is paired with a
 * `releaseBindings`; equal lists share a handle.
 *
 * @typedef {object} Bindings
 * @property {number} id
 * @property {() => boolean} isCurrent False once one of them was replaced or destroyed.
 */

/**
 * @typedef {object} BufferRecord
 * @property {number} version The version last uploaded; -1 once destroyed.
 * @property {number} generation Changes when the GPU buffer is replaced or destroyed.
 */

/**
 * @typedef {object} TextureRecord
 * @property {number} version The version last uploaded.
 * @property {number} generation Changes when the GPU texture or its sampler is replaced.
 */

/**
 * Immutable and interned, so backends key by its identity. Numbers are the engine's constants.
 *
 * @typedef {object} RenderState
 * @property {'triangles' | 'lines' | 'line-strip' | 'points'} topology
 * @property {'none' | 'back'} cull
 * @property {boolean} frontFaceCW
 * @property {number} blending `NoBlending` when opaque.
 * @property {boolean} premultipliedAlpha
 * @property {number} blendSrc
 * @property {number} blendDst
 * @property {number} blendEquation
 * @property {number | null} blendSrcAlpha
 * @property {number | null} blendDstAlpha
 * @property {number | null} blendEquationAlpha
 * @property {boolean} colorWrite
 * @property {boolean} depthTest
 * @property {boolean} depthWrite
 * @property {number} depthFunc
 * @property {boolean} stencilWrite
 * @property {number} stencilFunc
 * @property {number} stencilFuncMask
 * @property {number} stencilWriteMask
 * @property {number} stencilFail
 * @property {number} stencilZFail
 * @property {number} stencilZPass
 * @property {boolean} polygonOffset
 * @property {number} polygonOffsetFactor
 * @property {number} polygonOffsetUnits
 * @property {boolean} alphaToCoverage
 */

/**
 * @typedef {object} DrawCommand
 * @property {Pipeline} pipeline
 * @property {VertexInput} vertexInput
 * @property {Bindings} bindings
 * @property {number} renderOffset Bytes into the `uniforms` table, a multiple of 256.
 * @property {number} materialOffset Likewise. A block is at most 16,384 bytes.
 * @property {number} entry The first row of the `entries` table; a multiple of a nonzero `stride`.
 * @property {number} stride Rows from one merged object to the next; 0 for real instancing.
 * @property {number} first The first index, or vertex when there is no index.
 * @property {number} count
 * @property {number} instanceCount
 * @property {number} firstInstance Counts only when `stride` is 0.
 * @property {BufferAttribute | null} indirect Needs `stride` 0.
 * @property {number | number[]} [indirectOffset] In bytes; one draw for each.
 * @property {number} stencilRef Read only when the state has `stencilWrite`.
 * @property {{ r: number, g: number, b: number } | null} blendColor Read only under `CustomBlending`.
 * @property {number} blendAlpha
 * @property {Material | null} material These three are read only by programs with loose uniforms.
 * @property {Object3D | null} object
 * @property {NodeFrame | null} frame
 */

/**
 * Rectangles are in pixels, with y counted from row 0 of a target; on the canvas from the top, or
 * from the bottom where the conventions say that rows rise.
 *
 * @typedef {object} Submission
 * @property {RenderTarget | null} renderTarget
 * @property {number} layer The cube face, array layer or depth slice.
 * @property {number} mipLevel
 * @property {Rectangle} viewport
 * @property {Rectangle | null} scissor A clear keeps to it only on WebGL2.
 * @property {{ r: number, g: number, b: number, a: number } | null} clearColor
 * @property {number | null} clearDepth
 * @property {number | null} clearStencil
 * @property {boolean} resumes It goes on from the last submission, after a callback.
 * @property {boolean} pauses Another will follow before the target is read, so samples need no resolving.
 * @property {DrawCommand[]} commands
 * @property {number} count How many of `commands` to draw.
 */

/**
 * Live counts of what the backend holds on the GPU.
 *
 * @typedef {object} BackendMemory
 * @property {number} attributes
 * @property {number} textures
 * @property {number} programs
 * @property {number} pipelines
 * @property {number} renderTargets
 * @property {number} vertexInputs
 * @property {number} bindings
 */

/**
 * @typedef {object} LossInfo
 * @property {'WebGPU' | 'WebGL'} api
 * @property {string} message
 * @property {string | null} reason
 * @property {Array<RenderTarget | Texture | BufferAttribute>} lost What existed only on the GPU.
 */

/**
 * While `isLost`, calls draw nothing and do no harm. After `onRestored` every handle is void (not
 * current, and harmless to release) and every table must be written again.
 *
 * `submit` encodes and submits one pass, so it sees the table writes made before it. It does not
 * make a target's mipmaps: call `generateMipmaps` after the last pass. `writeTable` takes the whole
 * table and the range of words that changed. `epoch` rises whenever a handle may have stopped
 * being current. Attributes, textures and render targets are freed when they are disposed or
 * collected, so no handle or record may link to one.
 *
 * @typedef {{
 *   isWebGPUBackend?: boolean,
 *   isWebGLBackend?: boolean,
 *   coordinateSystem: 2000 | 2001,
 *   epoch: number,
 *   isLost: boolean,
 *   memory: BackendMemory,
 *   programs: Program[],
 *   debug: RendererDebug | null,
 *   onLost: (info: LossInfo) => void,
 *   onRestored: () => void,
 *   beforeDispose: () => void,
 *   init(): Promise<void> | void,
 *   dispose(): void,
 *   hasFeature(name: string): boolean,
 *   getMaxAnisotropy(): number,
 *   getContext(): WebGL2RenderingContext | GPUCanvasContext | null,
 *   createNodeBuilder(object: Object3D | null, renderer: Renderer): NodeBuilder,
 *   getProgram(build: Build): Program,
 *   releaseProgram(program: Program): void,
 *   getAttribute(attribute: Attribute, isIndex?: boolean): BufferRecord,
 *   destroyAttribute(attribute: Attribute): void,
 *   readAttribute(attribute: Attribute): Promise<ArrayBuffer>,
 *   getTexture(texture: Texture): TextureRecord,
 *   getRenderTarget(renderTarget: RenderTarget): object,
 *   getVertexInput(program: Program, attributes: Attribute[], index: BufferAttribute | null): VertexInput,
 *   releaseVertexInput(input: VertexInput): void,
 *   getBindings(program: Program, resources: Resource[]): Bindings,
 *   releaseBindings(bindings: Bindings): void,
 *   getFormatKey(renderTarget: RenderTarget | null): number,
 *   getPipeline(program: Program, state: RenderState, input: VertexInput, renderTarget: RenderTarget | null): Pipeline,
 *   whenReady(): Promise<void>,
 *   writeTable(name: TableName, data: Float32Array | Uint32Array, start: number, end: number): void,
 *   submit(submission: Submission): void,
 *   compute(program: Program, bindings: Bindings, renderOffset: number, workgroups: number[] | BufferAttribute): void,
 *   generateMipmaps(texture: Texture): void,
 *   copyTextureToTexture(source: Texture, target: Texture, region?: Region | null, position?: Point | null, sourceLevel?: number, targetLevel?: number): void,
 *   copyFramebufferToTexture(texture: Texture, renderTarget: RenderTarget | null, x: number, y: number): void,
 *   readPixels(renderTarget: RenderTarget, x: number, y: number, width: number, height: number, textureIndex?: number, face?: number): Promise<NumberArray>,
 * }} Backend
 */

export {};
