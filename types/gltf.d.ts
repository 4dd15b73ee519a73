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
  accessor: BufferAttribute | InterleavedBufferAttribute;
  animation: AnimationClip;
  buffer: ArrayBuffer;
  bufferView: ArrayBuffer;
  camera: PerspectiveCamera | OrthographicCamera;
  light: Light;
  material: Material;
  mesh: Object3D;
  node: Object3D;
  scene: Group;
  skin: Skeleton;
  texture: Texture | null;
}

/** Extension data by extension name. Augment it to type a plugin's own. */
export interface GLTFExtensions {
  EXT_mesh_gpu_instancing?: { attributes: Record<string, number> };
  EXT_meshopt_compression?: GLTFMeshoptDef;
  KHR_animation_pointer?: { pointer: string };
  KHR_draco_mesh_compression?: { bufferView: number; attributes: Record<string, number> };
  KHR_lights_punctual?: { lights?: GLTFLightDef[]; light?: number };
  KHR_materials_pbrSpecularGlossiness?: {
    diffuseFactor?: number[];
    diffuseTexture?: GLTFTextureInfoDef;
    specularFactor?: number[];
    glossinessFactor?: number;
    specularGlossinessTexture?: GLTFTextureInfoDef;
  };
  KHR_materials_variants?: {
    variants?: { name: string }[];
    mappings?: { material: number; variants: number[] }[];
  };
  KHR_meshopt_compression?: GLTFMeshoptDef;
  KHR_node_visibility?: { visible?: boolean };
  KHR_texture_transform?: {
    offset?: number[];
    rotation?: number;
    scale?: number[];
    texCoord?: number;
  };
  [name: string]: any;
}

/** What any object in a glTF file may carry. */
export interface GLTFDef {
  name?: string;
  extensions?: GLTFExtensions;
  extras?: any;
}

/** The JSON of a whole glTF file. */
export interface GLTFDocument extends GLTFDef {
  asset: GLTFDef & { version: string; minVersion?: string; generator?: string; copyright?: string };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  scene?: number;
  accessors?: GLTFAccessorDef[];
  animations?: GLTFAnimationDef[];
  buffers?: (GLTFDef & { byteLength: number; uri?: string })[];
  bufferViews?: GLTFBufferViewDef[];
  cameras?: GLTFCameraDef[];
  images?: GLTFImageDef[];
  materials?: GLTFMaterialDef[];
  meshes?: GLTFMeshDef[];
  nodes?: GLTFNodeDef[];
  samplers?: (GLTFDef & {
    magFilter?: number;
    minFilter?: number;
    wrapS?: number;
    wrapT?: number;
  })[];
  scenes?: (GLTFDef & { nodes?: number[] })[];
  skins?: (GLTFDef & { joints: number[]; inverseBindMatrices?: number; skeleton?: number })[];
  textures?: GLTFTextureDef[];
}

/** An entry of `accessors`. */
export interface GLTFAccessorDef extends GLTFDef {
  bufferView?: number;
  byteOffset?: number;
  componentType: number;
  normalized?: boolean;
  count: number;
  type: string;
  min?: number[];
  max?: number[];
  sparse?: {
    count: number;
    indices: { bufferView: number; byteOffset?: number; componentType: number };
    values: { bufferView: number; byteOffset?: number };
  };
}

/** An entry of `animations`. */
export interface GLTFAnimationDef extends GLTFDef {
  channels: (GLTFDef & { sampler: number; target: GLTFTargetDef })[];
  samplers: (GLTFDef & { input: number; output: number; interpolation?: string })[];
}

/** What an animation channel drives. */
export interface GLTFTargetDef extends GLTFDef {
  node?: number;
  path: string;
}

/** An entry of `bufferViews`. */
export interface GLTFBufferViewDef extends GLTFDef {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride?: number;
  target?: number;
}

/** Where and how a buffer view is compressed. */
export interface GLTFMeshoptDef extends GLTFBufferViewDef {
  count: number;
  mode: string;
  filter?: string;
}

/** An entry of `cameras`. */
export interface GLTFCameraDef extends GLTFDef {
  type: string;
  perspective?: { aspectRatio?: number; yfov: number; znear: number; zfar?: number };
  orthographic?: { xmag: number; ymag: number; znear: number; zfar: number };
}

/** An entry of `images`. */
export interface GLTFImageDef extends GLTFDef {
  uri?: string;
  mimeType?: string;
  bufferView?: number;
}

/** A punctual light. */
export interface GLTFLightDef extends GLTFDef {
  type: string;
  color?: number[];
  intensity?: number;
  range?: number;
  spot?: { innerConeAngle?: number; outerConeAngle?: number };
}

/** An entry of `materials`. */
export interface GLTFMaterialDef extends GLTFDef {
  pbrMetallicRoughness?: GLTFDef & {
    baseColorFactor?: number[];
    baseColorTexture?: GLTFTextureInfoDef;
    metallicFactor?: number;
    roughnessFactor?: number;
    metallicRoughnessTexture?: GLTFTextureInfoDef;
  };
  normalTexture?: GLTFTextureInfoDef;
  occlusionTexture?: GLTFTextureInfoDef;
  emissiveTexture?: GLTFTextureInfoDef;
  emissiveFactor?: number[];
  alphaMode?: string;
  alphaCutoff?: number;
  doubleSided?: boolean;
}

/** An entry of `meshes`. */
export interface GLTFMeshDef extends GLTFDef {
  primitives: GLTFPrimitiveDef[];
  weights?: number[];
}

/** The part of a mesh that one material draws. */
export interface GLTFPrimitiveDef extends GLTFDef {
  attributes: Record<string, number>;
  indices?: number;
  material?: number;
  mode?: number;
  targets?: Record<string, number>[];
}

/** An entry of `nodes`. */
export interface GLTFNodeDef extends GLTFDef {
  children?: number[];
  camera?: number;
  mesh?: number;
  skin?: number;
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
  weights?: number[];
}

/** An entry of `textures`. */
export interface GLTFTextureDef extends GLTFDef {
  sampler?: number;
  source?: number;
}

/** One use of a texture by a material. */
export interface GLTFTextureInfoDef extends GLTFDef {
  index: number;
  texCoord?: number;
  scale?: number;
  strength?: number;
}
