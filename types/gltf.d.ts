// The JSON of a glTF 2.0 file, after the Khronos specification and its extension registry.
import type {
  AnimationClip,
  BufferAttribute,
  Group,
  InterleavedBufferAttribute,
  Light,
  Material,
  Object3D,
  OrthographicCamera,
  PerspectiveCamera,
  Skeleton,
  Texture,
} from 'trefoil3d';

/** What each type of dependency resolves to. Augment it with a plugin's own types. */
export interface GLTFDependencies {
  /** The loaded form of an entry of this type. */
  accessor: BufferAttribute | InterleavedBufferAttribute;
  /** The loaded form of an entry of this type. */
  animation: AnimationClip;
  /** The loaded form of an entry of this type. */
  buffer: ArrayBuffer;
  /** The loaded form of an entry of this type. */
  bufferView: ArrayBuffer;
  /** The loaded form of an entry of this type. */
  camera: PerspectiveCamera | OrthographicCamera;
  /** The loaded form of an entry of this type. */
  light: Light;
  /** The loaded form of an entry of this type. */
  material: Material;
  /** The loaded form of an entry of this type. */
  mesh: Object3D;
  /** The loaded form of an entry of this type. */
  node: Object3D;
  /** The loaded form of an entry of this type. */
  scene: Group;
  /** The loaded form of an entry of this type. */
  skin: Skeleton;
  /** The loaded form of an entry of this type. */
  texture: Texture | null;
}

/** Extension data by extension name. Augment it to type a plugin's own. */
export interface GLTFExtensions {
  /** The data of this extension, as its specification defines it. */
  EXT_mesh_gpu_instancing?: { attributes: Record<string, number> };
  /** The data of this extension, as its specification defines it. */
  EXT_meshopt_compression?: GLTFMeshoptDef;
  /** The data of this extension, as its specification defines it. */
  KHR_animation_pointer?: { pointer: string };
  /** The data of this extension, as its specification defines it. */
  KHR_draco_mesh_compression?: { bufferView: number; attributes: Record<string, number> };
  /** The data of this extension, as its specification defines it. */
  KHR_lights_punctual?: { lights?: GLTFLightDef[]; light?: number };
  /** The data of this extension, as its specification defines it. */
  KHR_materials_pbrSpecularGlossiness?: {
    diffuseFactor?: number[];
    diffuseTexture?: GLTFTextureInfoDef;
    specularFactor?: number[];
    glossinessFactor?: number;
    specularGlossinessTexture?: GLTFTextureInfoDef;
  };
  /** The data of this extension, as its specification defines it. */
  KHR_materials_variants?: {
    variants?: { name: string }[];
    mappings?: { material: number; variants: number[] }[];
  };
  /** The data of this extension, as its specification defines it. */
  KHR_meshopt_compression?: GLTFMeshoptDef;
  /** The data of this extension, as its specification defines it. */
  KHR_node_visibility?: { visible?: boolean };
  /** The data of this extension, as its specification defines it. */
  KHR_texture_transform?: {
    offset?: number[];
    rotation?: number;
    scale?: number[];
    texCoord?: number;
  };
  /** The data of any other extension. */
  [name: string]: any;
}

/** What any object in a glTF file may carry. */
export interface GLTFDef {
  /** A label, which need not be unique. */
  name?: string;
  /** Extension data by extension name. */
  extensions?: GLTFExtensions;
  /** Data for applications. */
  extras?: any;
}

/** The JSON of a whole glTF file. */
export interface GLTFDocument extends GLTFDef {
  /** The version, generator and copyright. */
  asset: GLTFDef & { version: string; minVersion?: string; generator?: string; copyright?: string };
  /** The extensions that the file uses, by name. */
  extensionsUsed?: string[];
  /** The extensions without which the file cannot be read, by name. */
  extensionsRequired?: string[];
  /** The index of the default scene. */
  scene?: number;
  /** The entries that others refer to by index. */
  accessors?: GLTFAccessorDef[];
  /** The entries that others refer to by index. */
  animations?: GLTFAnimationDef[];
  /** The entries that others refer to by index. */
  buffers?: (GLTFDef & { byteLength: number; uri?: string })[];
  /** The entries that others refer to by index. */
  bufferViews?: GLTFBufferViewDef[];
  /** The entries that others refer to by index. */
  cameras?: GLTFCameraDef[];
  /** The entries that others refer to by index. */
  images?: GLTFImageDef[];
  /** The entries that others refer to by index. */
  materials?: GLTFMaterialDef[];
  /** The entries that others refer to by index. */
  meshes?: GLTFMeshDef[];
  /** The entries that others refer to by index. */
  nodes?: GLTFNodeDef[];
  /** The entries that others refer to by index. */
  samplers?: (GLTFDef & {
    magFilter?: number;
    minFilter?: number;
    wrapS?: number;
    wrapT?: number;
  })[];
  /** The entries that others refer to by index. */
  scenes?: (GLTFDef & { nodes?: number[] })[];
  /** The entries that others refer to by index. */
  skins?: (GLTFDef & { joints: number[]; inverseBindMatrices?: number; skeleton?: number })[];
  /** The entries that others refer to by index. */
  textures?: GLTFTextureDef[];
}

/** An entry of `accessors`. */
export interface GLTFAccessorDef extends GLTFDef {
  /** An index into `bufferViews`. */
  bufferView?: number;
  /** Where the data starts, in bytes. */
  byteOffset?: number;
  /** The WebGL code of the number type, such as 5126 for floats. */
  componentType: number;
  /** Whether integers stand for 0 to 1, or -1 to 1 if signed. */
  normalized?: boolean;
  /** The number of items. */
  count: number;
  /** The shape of an item, such as `SCALAR` or `VEC3`. */
  type: string;
  /** The minimum of each component. */
  min?: number[];
  /** The maximum of each component. */
  max?: number[];
  /** Items that replace some of the others. */
  sparse?: {
    count: number;
    indices: { bufferView: number; byteOffset?: number; componentType: number };
    values: { bufferView: number; byteOffset?: number };
  };
}

/** An entry of `animations`. */
export interface GLTFAnimationDef extends GLTFDef {
  /** Each connects a sampler to a target. */
  channels: (GLTFDef & { sampler: number; target: GLTFTargetDef })[];
  /** Keyframe times and values, as accessor indices. */
  samplers: (GLTFDef & { input: number; output: number; interpolation?: string })[];
}

/** What an animation channel drives. */
export interface GLTFTargetDef extends GLTFDef {
  /** An index into `nodes`. */
  node?: number;
  /** The animated property, such as `rotation`. */
  path: string;
}

/** An entry of `bufferViews`. */
export interface GLTFBufferViewDef extends GLTFDef {
  /** An index into `buffers`. */
  buffer: number;
  /** Where the data starts, in bytes. */
  byteOffset?: number;
  /** The size of the data, in bytes. */
  byteLength: number;
  /** Bytes from one item to the next. */
  byteStride?: number;
  /** The WebGL code for vertex or index data. */
  target?: number;
}

/** Where and how a buffer view is compressed. */
export interface GLTFMeshoptDef extends GLTFBufferViewDef {
  /** The number of items. */
  count: number;
  /** `ATTRIBUTES`, `TRIANGLES` or `INDICES`. */
  mode: string;
  /** The transform that follows decoding. */
  filter?: string;
}

/** An entry of `cameras`. */
export interface GLTFCameraDef extends GLTFDef {
  /** `perspective` or `orthographic`. */
  type: string;
  /** The perspective projection; `yfov` is in radians. */
  perspective?: { aspectRatio?: number; yfov: number; znear: number; zfar?: number };
  /** The orthographic projection; `xmag` and `ymag` are half sizes. */
  orthographic?: { xmag: number; ymag: number; znear: number; zfar: number };
}

/** An entry of `images`. */
export interface GLTFImageDef extends GLTFDef {
  /** A path, a URL or a data URI. */
  uri?: string;
  /** The format, such as `image/png`. */
  mimeType?: string;
  /** An index into `bufferViews`. */
  bufferView?: number;
}

/** A punctual light. */
export interface GLTFLightDef extends GLTFDef {
  /** `directional`, `point` or `spot`. */
  type: string;
  /** Linear red, green and blue. */
  color?: number[];
  /** Lux for directional lights, otherwise candela. */
  intensity?: number;
  /** The distance at which the light ends. */
  range?: number;
  /** The cone's angles, in radians. */
  spot?: { innerConeAngle?: number; outerConeAngle?: number };
}

/** An entry of `materials`. */
export interface GLTFMaterialDef extends GLTFDef {
  /** The base color, metalness and roughness. */
  pbrMetallicRoughness?: GLTFDef & {
    baseColorFactor?: number[];
    baseColorTexture?: GLTFTextureInfoDef;
    metallicFactor?: number;
    roughnessFactor?: number;
    metallicRoughnessTexture?: GLTFTextureInfoDef;
  };
  /** A tangent-space normal map. */
  normalTexture?: GLTFTextureInfoDef;
  /** Its red channel dims indirect light. */
  occlusionTexture?: GLTFTextureInfoDef;
  /** Multiplies `emissiveFactor`. */
  emissiveTexture?: GLTFTextureInfoDef;
  /** The emitted light, as linear red, green and blue. */
  emissiveFactor?: number[];
  /** `OPAQUE`, `MASK` or `BLEND`. */
  alphaMode?: string;
  /** Under `MASK`, pixels with less alpha are dropped. */
  alphaCutoff?: number;
  /** Draws both sides of each face. */
  doubleSided?: boolean;
}

/** An entry of `meshes`. */
export interface GLTFMeshDef extends GLTFDef {
  /** Its parts, each with one material. */
  primitives: GLTFPrimitiveDef[];
  /** The weight of each morph target. */
  weights?: number[];
}

/** The part of a mesh that one material draws. */
export interface GLTFPrimitiveDef extends GLTFDef {
  /** Accessor indices by attribute name, such as `POSITION`. */
  attributes: Record<string, number>;
  /** An index into `accessors`. */
  indices?: number;
  /** An index into `materials`. */
  material?: number;
  /** The WebGL code of the draw mode; triangles by default. */
  mode?: number;
  /** The attributes of each morph target. */
  targets?: Record<string, number>[];
}

/** An entry of `nodes`. */
export interface GLTFNodeDef extends GLTFDef {
  /** Indices into `nodes`. */
  children?: number[];
  /** An index into `cameras`. */
  camera?: number;
  /** An index into `meshes`. */
  mesh?: number;
  /** An index into `skins`. */
  skin?: number;
  /** The local transform, column by column. */
  matrix?: number[];
  /** Its position in the parent's space. */
  translation?: number[];
  /** A unit quaternion, as x, y, z, w. */
  rotation?: number[];
  /** The size factor along each local axis. */
  scale?: number[];
  /** The weight of each morph target. */
  weights?: number[];
}

/** An entry of `textures`. */
export interface GLTFTextureDef extends GLTFDef {
  /** An index into `samplers`. */
  sampler?: number;
  /** An index into `images`. */
  source?: number;
}

/** One use of a texture by a material. */
export interface GLTFTextureInfoDef extends GLTFDef {
  /** An index into `textures`. */
  index: number;
  /** The number of the `TEXCOORD` attribute to read. */
  texCoord?: number;
  /** Multiplies the x and y of a normal map. */
  scale?: number;
  /** The strength of an occlusion map, from 0 to 1. */
  strength?: number;
}
