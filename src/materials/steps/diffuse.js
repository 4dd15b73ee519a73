import { vertexColor } from '../../nodes/accessors/attributes.js';
import { instanceColor } from '../../nodes/accessors/instance.js';
import { materialColor, materialOpacity } from '../../nodes/accessors/material.js';
import { isOpaque, materialOf, slot } from '../../nodes/accessors/materialInputs.js';
import { float, vec4 } from '../../nodes/language/constructors.js';
import { cutOut } from './cutouts.js';
import { baseAlpha, writeDiffuse } from './variables.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */

/**
 * Assigns `diffuseColor`, and drops the pixels that its alpha or the mask cuts out.
 *
 * @param {NodeBuilder} builder
 */
export function paintSurface(builder) {
  const material = materialOf(builder);
  const custom = slot(builder, 'colorNode');
  let base = custom ? vec4(custom) : materialColor;
  if (material.vertexColors) base = base.mul(vertexColor());
  const tint = instanceColor(builder);
  writeDiffuse(tint ? base.rgb.mul(tint) : base.rgb, base.a);
  writeDiffuse(null, baseAlpha().mul(slot(builder, 'opacityNode')?.toFloat() ?? materialOpacity));

  const alpha = baseAlpha();
  const kept = cutOut(builder, alpha);
  if (isOpaque(material)) writeDiffuse(null, float(1));
  else if (kept !== alpha) writeDiffuse(null, kept);
}
