import { Camera } from '../../cameras/Camera.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { Vector4 } from '../../math/Vector4.js';
import { layoutOf, lookInto } from '../../nodes/display/surroundings.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, int, vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { repeat } from '../../nodes/language/statements.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { createScreenMesh, ScreenMaterial } from '../post/ScreenMaterial.js';
import { keepingTarget } from './keepingTarget.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { CubeRenderTarget } from '../../textures/CubeRenderTarget.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Renderer } from '../Renderer.js' */

/**
 * Colors one texel of a cube from a source. `directionAt` takes an offset on the face, which is 2 wide.
 *
 * @typedef {(
 *   look: (direction: Node, level: Node) => Node,
 *   directionAt: (offset: Node) => Node,
 *   settings: Node,
 * ) => Node} FaceShader
 */

// For each face, the axes (x is 1, y is 2, z is 3) of its columns, its rows and its center, from the
// table of cube map faces in the OpenGL specification.
export const FACES = [
  [-3, -2, 1],
  [3, -2, -1],
  [1, 3, 2],
  [1, -3, -2],
  [1, -2, 3],
  [-1, -2, -3],
];

// What is being drawn now. Faces are drawn one at a time, and start no other render.
const basis = /* @__PURE__ */ new Matrix3();
const currentSettings = /* @__PURE__ */ new Vector4();
/** @type {Texture | null} */
let currentSource = null;

const readLayout = () => layoutOf(currentSource);

/** @type {Map<FaceShader, ReturnType<typeof createScreenMesh>>} */
const meshes = /* @__PURE__ */ new Map();

/** Lets every renderer drop the shaders that draw faces; they are built again when needed. */
export function disposeFaceShaders() {
  for (const { geometry, material } of meshes.values()) {
    geometry.dispose();
    material.dispose();
  }
}

/** @param {FaceShader} shader */
function meshOf(shader) {
  const mesh =
    meshes.get(shader) ??
    createScreenMesh(
      new ScreenMaterial((builder, point) => {
        const map = textureInput('render', () => currentSource, 'source');
        const layout = builder.watch('render', readLayout);
        const axes = input('render', 'mat3', () => basis, 'face');
        return shader(
          (direction, level) => lookInto(builder, map, layout, direction, level),
          (offset) => axes.mul(vec3(point.add(offset), 1)).normalize(),
          input('render', 'vec4', () => currentSettings, 'settings'),
        );
      }),
    );
  meshes.set(shader, mesh);
  return mesh;
}

/**
 * Fills the six faces of one level.
 *
 * @param {Renderer} renderer
 * @param {CubeRenderTarget} target
 * @param {number} level
 * @param {Texture} source
 * @param {FaceShader} shader
 * @param {number[]} settings Four numbers for the shader.
 */
export function drawFaces(renderer, target, level, source, shader, settings) {
  const mesh = meshOf(shader);
  const camera = new Camera();
  const { hasLiveState, rowsRise } = renderer._conventions;
  const { mipmapsAutoUpdate } = Object.assign(target.texture, { _holdsSurroundings: true });
  currentSource = source;
  currentSettings.fromArray(settings);
  keepingTarget(renderer, () => {
    // WebGLRenderer leaves it to its caller to fit the viewport to the level.
    if (hasLiveState) target.viewport.set(0, 0, target.width >> level, target.width >> level);
    FACES.forEach((axes, face) => {
      basis.elements.fill(0);
      axes.forEach((axis, column) => {
        // Where rows run downward, the picture's y opposes them and the cube is mirrored in x.
        const isFlipped = !rowsRise && (column === 1) !== (Math.abs(axis) === 1);
        basis.elements[column * 3 + Math.abs(axis) - 1] = Math.sign(isFlipped ? -axis : axis);
      });
      target.texture.mipmapsAutoUpdate = mipmapsAutoUpdate && face === 5;
      renderer.setRenderTarget(target, face, level);
      renderer.render(mesh, camera);
    });
    target.viewport.set(0, 0, target.width, target.width);
  });
  currentSource = null;
}

/**
 * Averages a grid of samples in each texel, so that a small, bright sun keeps its energy.
 *
 * @type {FaceShader}
 */
function resample(look, directionAt, settings) {
  const { x: side, y: texelWidth } = settings;
  const sum = vec4(0).toVar();
  repeat(int(side.mul(side)), (i) => {
    const cell = vec2(float(i.mod(int(side))), float(i.div(int(side))));
    const offset = cell.add(0.5).div(side).sub(0.5).mul(texelWidth);
    // Half floats end here, and one infinite texel would spread over every blurred level.
    sum.addAssign(look(directionAt(offset), float(0)).min(65504));
  });
  return sum.div(side.mul(side));
}

/**
 * Tells how wide a cube must be to hold a texture's detail; 0 while its picture has not arrived.
 *
 * @param {Texture} texture
 * @returns {number}
 */
export function faceSizeOf(texture) {
  if (texture.version === 0 && !texture.isRenderTargetTexture) return 0;
  const image = /** @type {Sized | Sized[] | null} */ (texture.image);
  const first = Array.isArray(image) ? image[0] : image;
  const width = first?.videoWidth ?? first?.image?.width ?? first?.width ?? 0;
  return 'isCubeTexture' in texture ? width : width / 4;
}

/** @typedef {{ width?: number, videoWidth?: number, image?: Sized }} Sized */

/**
 * Draws a panorama or a cube into the first level of a cube target.
 *
 * @param {Renderer} renderer
 * @param {CubeRenderTarget} target
 * @param {Texture} source
 */
export function drawSurroundings(renderer, target, source) {
  const side = Math.min(Math.ceil(faceSizeOf(source) / target.width), 8) || 1;
  drawFaces(renderer, target, 0, source, resample, [side, 2 / target.width, 0, 0]);
}
