/** @import { AnimationClip, BufferGeometry, Camera, Group, Line, LoadingManager, Material, Mesh, Object3D, Points, Texture } from 'trefoil3d' */
/** @import { GLTFDocument, GLTFPrimitiveDef, GLTFTextureInfoDef } from '../../types/gltf.js' */
/** @import { DRACOLoader } from '../loaders/DRACOLoader.js' */
/** @import { KTX2Loader } from '../loaders/KTX2Loader.js' */
/** @import { GLTFParser } from './GLTFParser.js' */

/**
 * A loaded glTF file.
 *
 * @typedef {object} GLTF
 * @property {Group} scene The default scene, or the one asked for.
 * @property {Group[]} scenes Every loaded scene.
 * @property {AnimationClip[]} animations One clip for each animation.
 * @property {Camera[]} cameras The cameras, in the file's order.
 * @property {GLTFDocument['asset']} asset The version, generator and copyright.
 * @property {GLTFParser} parser Loads further parts of the file on demand.
 * @property {Record<string, any>} userData The extras and unknown extensions of the file's root.
 * @property {GLTFWarning[]} warnings Problems that did not stop the load.
 */

/**
 * A problem in a file that the loader can work around.
 *
 * @typedef {object} GLTFWarning
 * @property {string} code The kind of problem, such as `GLTF_IMAGE`.
 * @property {string} pointer The JSON pointer of its place.
 * @property {string} message Names the file, the place and the cause.
 */

/**
 * Settings for one load.
 *
 * @typedef {object} GLTFLoadOptions
 * @property {AbortSignal} [signal] Cancels the load and its requests.
 * @property {(event: ProgressEvent) => void} [onProgress] Reports the progress, in bytes, of all
 *   files requested so far.
 * @property {(warning: GLTFWarning) => void} [onWarning] Receives warnings in place of the console.
 * @property {boolean} [strict] Makes every warning an error.
 * @property {number | string} [scene] The index or name of the only scene to load.
 * @property {boolean} [joinPrimitives] Makes one multi-material mesh of primitives that share their
 *   vertices.
 * @property {number} [maxDecodedBytes] The limit on buffer and geometry data; 1 GiB by default.
 * @property {number} [maxDepth] The limit on levels of nodes; 1,024 by default.
 * @property {string} [resourceRoot] In Node.js, the folder whose files a model may read; its own by
 *   default.
 */

/**
 * A load's options together with its loader's settings.
 *
 * @typedef {GLTFLoadOptions & Pick<import('trefoil3d').Loader, 'crossOrigin' | 'requestHeader' | 'withCredentials' | 'priority' | 'cache'> & {
 *   file: string, path: string, manager: LoadingManager, maxDecodedBytes: number, maxDepth: number,
 *   dracoLoader: DRACOLoader | null, ktx2Loader: KTX2Loader | null, meshoptDecoder: GLTFMeshoptDecoder | null
 * }} GLTFParserOptions
 */

/**
 * The part of `MeshoptDecoder` that the loader uses.
 *
 * @typedef {{ ready: Promise<void>,
 *   decodeGltfBufferAsync(count: number, size: number, source: Uint8Array, mode: string, filter?: string): Promise<Uint8Array>
 * }} GLTFMeshoptDecoder
 */

/**
 * A loader of images or textures. If it has `parseAsync`, it is given bytes rather than a URL.
 *
 * @typedef {{ load(url: string, onLoad: (result: unknown) => void, onProgress: undefined, onError: (error: unknown) => void): unknown,
 *   parseAsync?: (buffer: ArrayBuffer) => Promise<unknown> }} GLTFImageLoader
 */

/**
 * The indices in the file that an object was made from.
 *
 * @typedef {{ nodes?: number, meshes?: number, primitives?: number, materials?: number, textures?: number, lights?: number }} GLTFReference
 */

/**
 * What a hook returns: its result, a promise of it, or nothing to leave the work to others.
 *
 * @template T
 * @typedef {T | Promise<T> | null | undefined} GLTFHookResult
 */

/**
 * Hooks into one load. For hooks that make something, the first result is used.
 *
 * @typedef {object} GLTFLoaderPlugin
 * @property {string} name The extension that it reads. It replaces an earlier plugin of this name.
 * @property {boolean} [addExtensionsToUserData] Keeps the extension's data in `userData.gltfExtensions` too.
 * @property {() => unknown} [beforeRoot] Runs before anything is built, and may edit `parser.json`.
 * @property {(result: GLTF) => unknown} [afterRoot] Runs before the result is handed over.
 * @property {(index: number) => GLTFHookResult<Object3D>} [loadNode] Makes a node with its children.
 * @property {(nodeIndex: number) => GLTFHookResult<Object3D>} [createNodeMesh] Makes what a node draws.
 * @property {(nodeIndex: number) => GLTFHookResult<Object3D>} [createNodeAttachment] Adds an object, such as a light, to a node.
 * @property {(node: Object3D, index: number) => void} [extendNode] Adjusts a node before it gets its children.
 * @property {(index: number) => GLTFHookResult<Object3D>} [loadMesh] Makes a mesh with all its primitives.
 * @property {(primitive: GLTFPrimitiveDef, pointer: string) => GLTFHookResult<BufferGeometry>} [loadGeometry] Decodes a primitive; what it leaves out is read from accessors.
 * @property {(object: Mesh | Line | Points, primitive: GLTFPrimitiveDef, pointer: string) => void} [extendPrimitive] Adjusts a primitive that has extensions.
 * @property {(index: number) => GLTFHookResult<ArrayBuffer>} [loadBufferView] Supplies the bytes of a buffer view.
 * @property {(index: number) => GLTFHookResult<Material>} [loadMaterial] Makes a whole material.
 * @property {(index: number) => (new (parameters: never) => Material) | null | undefined} [getMaterialType] Chooses a material's class.
 * @property {(index: number, parameters: Record<string, any>) => unknown} [extendMaterialParams] Adds to a material's constructor parameters.
 * @property {(index: number) => GLTFHookResult<Texture | null>} [loadTexture] Makes a texture.
 * @property {(texture: Texture, info: GLTFTextureInfoDef, pointer: string) => void} [extendTexture] Adjusts the clone made for a texture slot that has extensions.
 * @property {(index: number) => GLTFHookResult<AnimationClip>} [loadAnimation] Makes a whole clip.
 * @property {(animationIndex: number, channelIndex: number) => GLTFHookResult<AnimationClip['tracks']>} [loadAnimationChannel] Makes the tracks of one channel.
 * @property {(type: string, index: number) => unknown} [getDependency] Serves the plugin's own types to {@link GLTFParser#getDependency}.
 */

export {};
