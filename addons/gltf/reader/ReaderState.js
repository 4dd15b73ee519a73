/** @import { BufferGeometry, ColorSpace, InterleavedBuffer, Material, Object3D, Texture } from 'trefoil3d' */
/** @import { Bytes } from '../files.js' */
/** @import { Attribute } from '../format.js' */
/** @import { GLTFImageLoader, GLTFWarning } from '../loaderTypes.js' */
/** @import { Maybe } from '../maybe.js' */
/** @import { Hierarchy } from './hierarchy.js' */
/** @import { Part } from './join.js' */

/**
 * What the modules of the reader remember during one load.
 *
 * @internal Not for plugins.
 */
export class ReaderState {
  /** @type {GLTFWarning[]} */
  warnings = [];
  decodedBytes = 0;
  /** @type {Bytes | undefined} */
  body;
  /** @type {AbortSignal | undefined} */
  signal;
  /** @type {(url: string, event: { loaded: number, total: number }) => void} */
  progress = () => {};

  /** @type {Map<string, Promise<Bytes>>} */
  files = new Map();
  /** @type {Map<number, Maybe<Bytes>>} */
  buffers = new Map();
  /** @type {Map<ArrayBuffer, Map<string, InterleavedBuffer>>} */
  interleaved = new Map();
  /**
   * The bytes of each buffer view that no accessor has claimed yet.
   *
   * @type {Map<ArrayBuffer, number>}
   */
  unclaimed = new Map();
  /** @type {Map<Attribute, Float32Array>} */
  keyframes = new Map();
  /** @type {Map<string, Maybe<BufferGeometry>>} */
  geometries = new Map();
  /** @type {Map<Attribute, number>} */
  greatestIndices = new Map();
  /** @type {Map<Attribute, Attribute>} */
  skinWeights = new Map();

  /** @type {GLTFImageLoader | undefined} */
  imageLoader;
  /** @type {Map<number, Promise<Texture>>} */
  images = new Map();
  /** @type {Map<string, Promise<Texture | null>>} */
  textures = new Map();
  /** @type {Map<Texture, { own: ColorSpace, uses: Map<ColorSpace, Texture> }>} */
  textureUses = new Map();
  /** @type {Map<Material, Map<number, Material>>} */
  materialForms = new Map();
  /** @type {Map<Material, Material>} */
  formSources = new Map();
  /** @type {Material | undefined} */
  defaultMaterial;

  /** @type {Map<string, number>} */
  names = new Map();
  /** @type {Record<'nodes' | 'scenes', string[]>} */
  claimedNames = { nodes: [], scenes: [] };
  /** @type {Hierarchy | undefined} */
  hierarchy;
  /** @type {Maybe<Object3D>[]} */
  bareNodes = [];
  /**
   * The primitives of each node that is not itself its one primitive.
   *
   * @type {Map<Object3D, Object3D[]>}
   */
  nodeParts = new Map();
  /** @type {Map<Object3D, Part[]>} */
  joinedParts = new Map();
  /** @type {Map<number, number>} */
  rootOwners = new Map();
  /** @type {Set<number> | undefined} */
  sceneNodes;
}
