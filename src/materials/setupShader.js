// The steps that every built-in and node material goes through. A class brings its own shading by
// overriding the hooks on NodeMaterial, so this file imports no lighting model.
import { geometryOf, vertexColor } from '../nodes/accessors/attributes.js';
import {
  cameraProjectionMatrix,
  cameraProjectionMatrixInverse,
} from '../nodes/accessors/camera.js';
import { conventionsOf } from '../nodes/accessors/conventions.js';
import { drawsPoints, instanceColor } from '../nodes/accessors/instance.js';
import { materialColor, materialOpacity } from '../nodes/accessors/material.js';
import {
  absentSlot,
  isOpaque,
  materialOf,
  readSlots,
  slot,
} from '../nodes/accessors/materialInputs.js';
import { finalView, positionGeometry } from '../nodes/accessors/position.js';
import { output } from '../nodes/display/output.js';
import { instanceIndex, screenCoordinate, vertexIndex } from '../nodes/inputs/builtins.js';
import { engineFn } from '../nodes/language/engineFn.js';
import { float, vec2, vec3, vec4 } from '../nodes/language/constructors.js';
import { dot, fract } from '../nodes/language/math.js';
import { createError } from '../utils/errors.js';
import { clipDistance, cutOut } from './fragment/cutouts.js';
import { deform } from './vertex/deform.js';
import { spreadPoint } from './vertex/quads.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { NodeFrame } from '../nodes/core/NodeFrame.js' */
/** @import { ShaderOutputs } from '../nodes/core/ShaderBuild.js' */

/** @param {NodeFrame} frame */
const readShadowPass = (frame) => frame.pass.kind === 'shadow';

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
const withAlpha = (builder, color) => (builder.typeOf(color) === 'vec4' ? color : vec4(color));

/**
 * Whether an output is meant for an integer texture, and so is no color.
 *
 * @param {NodeBuilder} builder
 * @param {Node} node
 */
const holdsIntegers = (builder, node) => /^[iu]vec4$/.test(builder.typeOf(node));

/**
 * The color and alpha before lighting, with the pixels that are cut out already dropped.
 *
 * @param {NodeBuilder} builder
 * @param {boolean} isShadow
 * @returns {{ color: Node, alpha: Node }}
 */
function setupBaseColor(builder, isShadow) {
  const custom = slot(builder, 'colorNode');
  /** @type {Node} */
  let base = materialColor;
  // A variable, so that a `Discard` inside the node takes effect in shadows too.
  if (custom) base = withAlpha(builder, custom).toVar('baseColor');
  if (materialOf(builder).vertexColors) base = base.mul(vertexColor());
  const tint = instanceColor(builder);
  const alpha = base.a.mul(float(slot(builder, 'opacityNode') ?? materialOpacity));
  return { color: tint ? base.rgb.mul(tint) : base.rgb, alpha: cutOut(builder, alpha, isShadow) };
}

/**
 * Adds up to half a step of 8-bit noise (Jimenez's interleaved gradient noise, 2014).
 *
 * @param {Node} color
 * @returns {Node}
 */
function dither(color) {
  const noise = fract(fract(dot(screenCoordinate, vec2(0.06711056, 0.00583715))).mul(52.9829189));
  return vec4(color.rgb.add(vec3(1, -1, 1).mul(noise.sub(0.5).div(255))), color.a);
}

/**
 * @param {NodeBuilder} builder
 * @returns {Node}
 */
function setupColor(builder) {
  const material = materialOf(builder);
  const replacement = slot(builder, 'fragmentNode');
  /** @type {Node} */
  let result;
  if (replacement) {
    cutOut(builder, float(1), false);
    if (holdsIntegers(builder, replacement)) return replacement;
    result = withAlpha(builder, replacement);
  } else {
    const { color, alpha } = setupBaseColor(builder, false);
    result = material._shade(builder, color, isOpaque(material) ? float(1) : alpha);
    const emission = slot(builder, 'emissiveNode');
    if (emission && !(material.lights && material.emissive))
      result = vec4(result.rgb.add(vec3(emission)), result.a);
  }

  // `output` is linear and fogged, except where this shader also encodes for the canvas.
  const custom = slot(builder, 'outputNode');
  const finishLast = custom && conventionsOf(builder).encodesInMaterial;
  if (!finishLast) result = material._finish(builder, result);
  if (custom) {
    output.assign(result);
    if (holdsIntegers(builder, custom)) return custom;
    result = vec4(custom);
  }
  if (finishLast) result = material._finish(builder, result);
  if (material.premultipliedAlpha) result = vec4(result.rgb.mul(result.a), result.a);
  return material.dithering ? dither(result) : result;
}

/**
 * Whether a shadow needs a fragment stage.
 *
 * @param {NodeBuilder} builder
 */
function mayDropPixels(builder) {
  const m = materialOf(builder);
  return Boolean(
    m.alphaTest > 0 ||
    m.alphaHash ||
    m.alphaToCoverage ||
    m.alphaTestNode ||
    m.maskNode ||
    m.colorNode ||
    m.depthNode ||
    clipDistance(builder, true),
  );
}

/**
 * @param {NodeBuilder} builder
 * @returns {ShaderOutputs}
 */
export function setupShader(builder) {
  const material = materialOf(builder);
  const isShadow = builder.watch('render', readShadowPass);
  const absent = absentSlot(material);
  if (absent) {
    const [name] = Object.entries(material).find(([, value]) => value === absent) ?? [];
    throw createError('MATERIAL_UNSUPPORTED', `${material.type}.${name} is not offered.`);
  }

  if (drawsPoints(builder)) {
    builder.instancedAttributes = true;
    builder.override(vertexIndex, instanceIndex);
  }

  // A material that places its own vertices needs no attribute to start from.
  if ((material.positionNode || material.vertexNode) && !geometryOf(builder).attributes.position)
    builder.override(positionGeometry, vec3(0));

  const custom = slot(builder, 'vertexNode');
  const clip = custom ? vec4(custom) : undefined;
  if (clip) {
    // Fog and flat shading see the surface where it is drawn.
    const view = cameraProjectionMatrixInverse.mul(clip);
    builder.override(finalView, view.div(view.w));
  }

  const vertex = engineFn(() => {
    deform(
      builder,
      readSlots(material) !== 0 ||
        (!isShadow && Boolean(material.envMap || material.envNode || 'flatShading' in material)),
    );
    return material._place(builder, clip);
  })();

  let fragment = null;
  if (!isShadow) fragment = engineFn(() => setupColor(builder))();
  else if (mayDropPixels(builder))
    fragment = engineFn(() => vec4(setupBaseColor(builder, true).alpha))();

  const last = /** @type {Partial<import('./OutputStructNode.js').OutputStructNode> | null} */ (
    material.outputNode ?? material.fragmentNode
  );
  const others = fragment && !isShadow && last?.isOutputStructNode ? last.members?.slice(1) : null;
  const depth = slot(builder, 'depthNode');
  return {
    vertex,
    fragment: fragment && others ? [fragment, ...others] : fragment,
    depth: depth ? float(depth) : undefined,
  };
}

/**
 * The usual clip-space position. On `Points`, each vertex becomes one pixel.
 *
 * @param {NodeBuilder} builder
 * @param {Node} [clip] From `vertexNode`.
 * @returns {Node}
 */
export function placeVertex(builder, clip = cameraProjectionMatrix.mul(finalView)) {
  return drawsPoints(builder) ? spreadPoint(clip, 1) : clip;
}
