import { OrthographicCamera } from '../../cameras/OrthographicCamera.js';
import { BufferAttribute } from '../../core/BufferAttribute.js';
import { BufferGeometry } from '../../core/BufferGeometry.js';
import { Mesh } from '../../objects/Mesh.js';

/** @import { Material } from '../../materials/Material.js' */
/** @import { Renderer } from '../Renderer.js' */

// Its corners are ScreenMaterial's, in the same order, so that material can read these UVs.
/** @type {BufferGeometry | undefined} */
let triangle;

function createTriangle() {
  /** @type {(values: number[], size: number) => BufferAttribute} */
  const floats = (values, size) => new BufferAttribute(new Float32Array(values), size);
  return new BufferGeometry()
    .setAttribute('position', floats([-1, -1, 0, 3, -1, 0, -1, 3, 0], 3))
    .setAttribute('uv', floats([0, 1, 2, 1, 0, -1], 2));
}

/** Covers the viewport with a material; its UVs start at the top left. */
export class QuadMesh extends Mesh {
  /** @param {Material} [material] */
  constructor(material) {
    super((triangle ??= createTriangle()), material);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isQuadMesh = true;
    /** The camera that it is drawn with. */
    this.camera = new OrthographicCamera(-1, 1, 1, -1, -1, 1);
  }

  /**
   * Draws into the renderer's current target.
   *
   * @param {Renderer} renderer
   */
  render(renderer) {
    renderer.render(this, this.camera);
  }
}
