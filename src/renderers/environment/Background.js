import {
  EquirectangularReflectionMapping,
  EquirectangularRefractionMapping,
  SRGBTransfer,
} from '../../constants.js';
import { asSurroundings, sceneOf, unrotate } from '../../materials/lighting/environment.js';
import { finishColor } from '../../materials/lighting/finishColor.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { relativeToView } from '../../nodes/accessors/camera.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { normalLocal } from '../../nodes/accessors/geometryNormal.js';
import { normalWorld } from '../../nodes/accessors/normal.js';
import {
  positionLocal,
  positionWorld,
  positionWorldDirection,
} from '../../nodes/accessors/position.js';
import { lookAlong } from '../../nodes/display/PMREMNode.js';
import { prefilteredOf, samplePrefiltered } from '../../nodes/display/prefiltered.js';
import { layoutOf, lookInto } from '../../nodes/display/surroundings.js';
import { screenUV } from '../../nodes/inputs/screen.js';
import { input } from '../../nodes/inputs/uniform.js';
import { mat3, vec3, vec4 } from '../../nodes/language/constructors.js';
import { overriding } from '../../nodes/language/context.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { createScreenMesh, ScreenMaterial } from '../post/ScreenMaterial.js';
import { updatePrefiltered } from './prefilter.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Texture } from '../../textures/Texture.js' */

// These two join the layouts of surroundings.js as kinds of background.
const FLAT = -1;
const BLURRED = -2;

const rays = /* @__PURE__ */ new Matrix3();

/** @param {NodeFrame} frame */
const textureOf = (frame) => /** @type {Texture} */ (sceneOf(frame).background);

/**
 * @param {NodeFrame} frame
 * @returns {Node | number} 0 when there is nothing to draw.
 */
function readKind(frame) {
  const { backgroundNode, backgroundBlurriness = 0 } = sceneOf(frame);
  const texture = textureOf(frame);
  if (backgroundNode) return backgroundNode;
  if (!texture?.isTexture) return 0;
  const { mapping } = texture;
  const isPanorama =
    mapping === EquirectangularReflectionMapping || mapping === EquirectangularRefractionMapping;
  if (!isPanorama && !('isCubeTexture' in texture)) return FLAT;
  return backgroundBlurriness > 0 || texture.isPMREMTexture ? BLURRED : layoutOf(texture);
}

/**
 * Takes a point of the screen to its view-space ray. Parallel rays would all see one color, so an
 * orthographic camera looks through an opening of 39°, as in three.js.
 *
 * @param {NodeFrame} frame
 */
function readRays({ camera }) {
  const e = camera.projectionMatrix.elements;
  if (e[11] === 0) return rays.set(e[5] / e[0], 0, 0, 0, 1, 0, 0, 0, -2.8);
  return rays.set(1 / e[0], 0, e[8] / e[0], 0, 1 / e[5], e[9] / e[5], 0, 0, -1);
}

/**
 * @param {NodeBuilder} builder
 * @param {Node} point
 */
function shade(builder, point) {
  const kind = builder.watch('render', readKind);
  const ray = input('render', 'mat3', readRays).mul(vec3(point, 1));
  const outwards = ray.mul(mat3(relativeToView)).normalize();
  const direction = unrotate('render', (frame) => sceneOf(frame).backgroundRotation)(outwards);
  const blurriness = input('render', 'float', (frame) => sceneOf(frame).backgroundBlurriness);
  const intensity = input('render', 'float', (frame) => sceneOf(frame).backgroundIntensity);

  /** @type {Node} */
  let color;
  if (typeof kind !== 'number') {
    // Background graphs are written for the inside of a sphere around the camera.
    const accessors = [normalLocal, positionLocal, positionWorld, positionWorldDirection];
    const { value, uvNode } = /** @type {{ value?: { isCubeTexture?: true }, uvNode?: Node }} */ (
      kind
    );
    const node = value?.isCubeTexture && !uvNode ? asSurroundings(kind) : kind;
    color = lookAlong(node, direction, blurriness);
    for (const accessor of accessors) color = overriding(color, [[accessor, outwards]]);
    color = overriding(color, [[normalWorld, outwards.negate()]]);
  } else if (kind === BLURRED) {
    const map = textureInput(
      'render',
      (frame) => prefilteredOf(textureOf(frame)),
      'background',
      'cube',
    );
    color = samplePrefiltered(builder, map, direction, blurriness);
  } else {
    const map = textureInput('render', textureOf, 'background');
    const matrix = input('render', 'mat3', (frame) => textureOf(frame).matrix);
    const place = conventionsOf(builder).backgroundFillsViewport
      ? point.mul(0.5).add(0.5)
      : screenUV.flipY();
    color =
      kind === FLAT
        ? map.sample(matrix.mul(vec3(place, 1)).xy)
        : lookInto(builder, map, kind, direction);
  }
  const rgba = vec4(color);
  return finishColor(builder, vec4(rgba.rgb.mul(intensity), rgba.a));
}

/** Draws a scene's background texture or node. */
export class Background {
  /** @type {ReturnType<typeof createScreenMesh<ScreenMaterial>> | null} */
  #mesh = null;

  /**
   * Gives the mesh to draw before all others, or null if there is nothing to draw.
   *
   * @param {NodeFrame} frame
   */
  prepare(frame) {
    const kind = readKind(frame);
    if (kind === 0) return null;
    const mesh = (this.#mesh ??= createScreenMesh(new ScreenMaterial(shade)));
    mesh.material.toneMapped = true;
    if (typeof kind !== 'number') return mesh;

    const texture = textureOf(frame);
    if (kind === BLURRED) updatePrefiltered(frame.renderer, texture);
    if (kind === FLAT && texture.matrixAutoUpdate) texture.updateMatrix();
    // An sRGB picture is ready for the screen.
    mesh.material.toneMapped =
      kind === BLURRED || ColorManagement.getTransfer(texture.colorSpace) !== SRGBTransfer;
    return texture.version > 0 || texture.isRenderTargetTexture ? mesh : null;
  }
}
