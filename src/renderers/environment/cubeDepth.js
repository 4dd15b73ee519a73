// Users' GLSL looks up a point light's shadow in a cube, and the engine keeps it as an atlas.

import { Camera } from '../../cameras/Camera.js';
import { AlwaysDepth, LessEqualCompare, LinearFilter } from '../../constants.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Vector4 } from '../../math/Vector4.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { input } from '../../nodes/inputs/uniform.js';
import { ivec2, vec2, vec4 } from '../../nodes/language/constructors.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { DepthTexture } from '../../textures/DepthTexture.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { createScreenMesh, ScreenMaterial } from '../post/ScreenMaterial.js';
import { FACES } from './cubeFaces.js';
import { keepingTarget } from './keepingTarget.js';

/**
 * @import { ShadowMap } from '../../lights/gather/ShadowMap.js'
 * @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js'
 * @import { ScreenShader } from '../post/ScreenMaterial.js'
 * @import { Renderer } from '../Renderer.js'
 */

// What is being drawn now. Faces are drawn one at a time, and start no other render.
const faceToView = /* @__PURE__ */ new Matrix4();
const tile = /* @__PURE__ */ new Vector4();
/** @type {DepthTexture | null} */
let atlas = null;

/** @type {ScreenShader} */
function readAtlas(builder, point) {
  const { rowsRise } = conventionsOf(builder);
  const { xy: corner, zw: size } = input('render', 'vec4', () => tile, 'tile');
  // A direction from the light lands on the same texel as any point along it.
  const clip = input('render', 'mat4', () => faceToView, 'face').mul(vec4(point, 1, 0));
  const { x, y } = clip.xy.div(clip.w);
  const texel = vec2(x, rowsRise ? y : y.oneMinus())
    .mul(size)
    .clamp(vec2(0.5), size.sub(0.5));
  return textureInput('render', () => atlas, 'atlas').load(ivec2(texel.add(corner)));
}

/** Writes its shader's result as depth. */
class DepthScreenMaterial extends ScreenMaterial {
  /** @param {NodeBuilder} builder */
  setupShader(builder) {
    const { vertex, fragment } = super.setupShader(builder);
    return { vertex, fragment: null, depth: fragment };
  }
}

/** The cube of one atlas. It is freed with the atlas. */
class CubeCopy {
  /** @type {WeakMap<Renderer, string>} Which drawing of the atlas each renderer has copied. */
  copied = new WeakMap();
  camera = new Camera();
  mesh = createScreenMesh(
    Object.assign(new DepthScreenMaterial(readAtlas), {
      depthTest: true,
      depthWrite: true,
      depthFunc: AlwaysDepth,
    }),
  );

  /** @param {number} side */
  constructor(side) {
    this.texture = Object.assign(new DepthTexture(side, side), {
      isCubeTexture: true,
      compareFunction: LessEqualCompare,
      minFilter: LinearFilter,
      magFilter: LinearFilter,
    });
    this.target = new RenderTarget(side, side, { depthTexture: this.texture, count: 0 });
  }

  /**
   * @param {Renderer} renderer
   * @param {ShadowMap} map
   */
  draw(renderer, { depth, matrices, width, height }) {
    const { rowsRise } = renderer._conventions;
    atlas = depth;
    keepingTarget(renderer, () => {
      FACES.forEach((axes, face) => {
        faceToView.elements.fill(0);
        axes.forEach((axis, column) => {
          // The picture's y opposes rows that run downward.
          const sign = column === 1 && !rowsRise ? -axis : axis;
          faceToView.elements[column * 4 + Math.abs(axis) - 1] = Math.sign(sign);
        });
        faceToView.premultiply(matrices[face]);
        tile.set((face % 3) * width, Math.floor(face / 3) * height, width, height);
        renderer.setRenderTarget(this.target, face);
        renderer._draw(this.mesh, this.camera, 'output', null);
      });
    });
    atlas = null;
  }

  dispose() {
    for (const part of [this.target, this.mesh.geometry, this.mesh.material]) part.dispose();
  }
}

/** @type {WeakMap<RenderTarget, CubeCopy>} By the target of the atlas. */
const copies = /* @__PURE__ */ new WeakMap();

/**
 * Gives a point light's shadow as a cube of depths, in which the world-space vector from the light
 * finds its texel. It renders when the atlas has been drawn since the last call.
 *
 * @param {Renderer} renderer
 * @param {ShadowMap} map Of six views.
 * @returns {DepthTexture | null} Null while the map has no target.
 */
export function getCubeDepth(renderer, map) {
  const { target, depth } = map;
  if (!target || !depth) return null;
  let copy = copies.get(target);
  if (!copy) {
    const made = (copy = new CubeCopy(Math.max(map.width, map.height)));
    copies.set(target, made);
    target.addEventListener('dispose', () => made.dispose());
  }
  const drawing = `${renderer._generation} ${map.version}`;
  if (copy.copied.get(renderer) !== drawing && !map.isBeingDrawn) {
    copy.copied.set(renderer, drawing);
    copy.draw(renderer, map);
  }
  return copy.texture;
}
