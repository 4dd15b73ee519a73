/** @import { AnimationClip, BufferAttribute, BufferGeometry, InterleavedBufferAttribute, Line, Material, Mesh, Object3D, Points, Texture } from 'trefoil3d' */
/** @import { GLTFMaterialDef, GLTFMeshDef, GLTFNodeDef, GLTFPrimitiveDef, GLTFTargetDef, GLTFTextureDef, GLTFTextureInfoDef } from '../../../types/gltf.js' */

/**
 * The settings of one export.
 *
 * @typedef {object} GLTFExporterOptions
 * @property {boolean} [binary] Gives a `.glb` file's bytes instead of JSON.
 * @property {boolean} [trs] Writes position, rotation and scale instead of matrices, as animations always do.
 * @property {boolean} [onlyVisible] Leaves out hidden objects, unless a clip shows them. On by default.
 * @property {boolean} [truncateDrawRange] Cuts geometry to its draw range and drops unused buffer ends. On by default.
 * @property {number} [maxTextureSize] The maximum width and height of an image, in pixels.
 * @property {AnimationClip[] | AnimationClip[][]} [animations] Clips, or a list of clips for each input.
 * @property {boolean} [includeCustomExtensions] Writes `userData.gltfExtensions` as extensions.
 * @property {string | null} [copyright] The file's copyright notice.
 * @property {(warning: GLTFExportWarning) => void} [onWarning] Receives warnings in place of the console.
 */

/**
 * Something that glTF cannot hold.
 *
 * @typedef {object} GLTFExportWarning
 * @property {string} code Stays the same between releases.
 * @property {string} message Names the object and the cause.
 * @property {object} object The object, material, texture or clip concerned.
 */

/**
 * Reads compressed textures and render targets for the exporter.
 *
 * @typedef {object} GLTFTextureUtils
 * @property {(texture: Texture, maxTextureSize: number) => Texture | Promise<Texture>} decompress Gives a copy whose image can be read.
 */

/**
 * How animated properties of one object, material or texture drive a value in the file.
 *
 * @typedef {object} GLTFChannel
 * @property {GLTFTargetDef} target What the channel drives.
 * @property {string[]} properties The properties that the value depends on.
 * @property {(...values: number[][]) => number[]} [convert] Turns their values into the file's.
 * @property {boolean} [isBoolean] Stores bytes instead of floats.
 */

/**
 * Hooks into an export. Each `write` hook may change the definition, and may be asynchronous.
 *
 * @typedef {object} GLTFExporterPlugin
 * @property {string} [name] The extension that it writes.
 * @property {(input: Object3D[]) => unknown} [beforeParse] Runs before anything is written.
 * @property {(input: Object3D[]) => unknown} [afterParse] Runs after scenes, skins and animations are written.
 * @property {(object: Object3D, def: GLTFNodeDef) => unknown} [writeNode] Runs for each object, after its children.
 * @property {(mesh: Mesh | Line | Points, def: GLTFMeshDef) => unknown} [writeMesh] Runs once for each distinct mesh.
 * @property {(mesh: Mesh | Line | Points, def: GLTFPrimitiveDef, materialIndex: number) => unknown} [writePrimitive] Runs for each group that an object draws.
 * @property {(material: Material, def: GLTFMaterialDef, geometry?: BufferGeometry) => unknown} [writeMaterialAsync] Runs for each material.
 * @property {(material: Material, def: GLTFMaterialDef, geometry?: BufferGeometry) => unknown} [writeMaterial] An older name of `writeMaterialAsync`.
 * @property {(texture: Texture, def: GLTFTextureDef) => unknown} [writeTexture] Runs for each texture.
 * @property {(texture: Texture, def: GLTFTextureInfoDef) => void} [writeTextureInfo] Runs, synchronously, for each use of a texture.
 * @property {(semantic: string, attribute: BufferAttribute | InterleavedBufferAttribute, isMorph: boolean) => boolean} [acceptAttribute] Keeps integers that would otherwise become floats.
 * @property {(owner: Object3D | Material | Texture, property: string) => GLTFChannel[] | undefined} [getChannels] Says what an animated property drives.
 */

export {};
