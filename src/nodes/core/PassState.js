import { FrontSide, LinearSRGBColorSpace, NoToneMapping } from '../../constants.js';
import { Vector3 } from '../../math/Vector3.js';
import { Vector4 } from '../../math/Vector4.js';
import { WEBGPU_RENDERER } from './conventions.js';

/**
 * @import { Camera } from '../../cameras/Camera.js'
 * @import { ColorSpace, Side, ToneMapping } from '../../constants.js'
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { SceneLights } from '../../lights/gather/SceneLights.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { Plane } from '../../math/Plane.js'
 * @import { Scene } from '../../scenes/Scene.js'
 * @import { RenderTarget } from '../../textures/RenderTarget.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Conventions } from './conventions.js'
 */

// The renderer sets these before any node can see them.
const unset = /** @type {never} */ (null);

/**
 * The part of a pass that shaders and their inputs read. The renderer's `Pass` extends it; a builder
 * that has no renderer sees these defaults.
 */
export class PassState {
  /** @param {Conventions} [conventions] */
  constructor(conventions = WEBGPU_RENDERER) {
    this.conventions = conventions;
    /** @type {'color' | 'transmission' | 'shadow' | 'output' | 'compute'} */
    this.kind = 'color';
    /** No two passes of a renderer have the same. */
    this.id = 0;
    /** @type {Scene} */
    this.scene = unset;
    /** @type {Camera} */
    this.camera = unset;
    /**
     * A point near the camera. Every position that reaches a shader as 32-bit floats is measured
     * from here, so that a scene far from the world's origin keeps its detail.
     */
    this.origin = new Vector3();

    /** @type {RenderTarget | null} Null for the canvas. */
    this.renderTarget = null;
    /** Of what is drawn into, in pixels. */
    this.width = 1;
    this.height = 1;
    /** In pixels. */
    this.viewport = new Vector4();
    /** Pixels for each CSS pixel. */
    this.pixelRatio = 1;
    this.samples = 0;
    /** @type {ToneMapping} What each material's shader must apply itself. */
    this.toneMapping = NoToneMapping;
    /** @type {ColorSpace} What each material's shader must convert to. */
    this.outputColorSpace = LinearSRGBColorSpace;

    /** @type {SceneLights | null} Null where no light shines. */
    this.lighting = null;
    /** @type {Texture | null} The opaque scene with mipmaps, for what is seen through. */
    this.transmissionTexture = null;
    /** @type {readonly Plane[]} The planes that cut every object. */
    this.clippingPlanes = [];
    /** Whether the planes of materials count. */
    this.localClipping = false;

    // The draw that is being recorded.
    /** @type {Object3D} */
    this.object = unset;
    /** @type {BufferGeometry} */
    this.geometry = unset;
    /** @type {Material} */
    this.material = unset;
    /** @type {Side} */
    this.side = FrontSide;
    /** Whether the material is an object's `customDepthMaterial` or `customDistanceMaterial`. */
    this.isCustomCaster = false;
  }
}
