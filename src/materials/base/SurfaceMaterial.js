import { TangentSpaceNormalMap } from '../../constants.js';
import { Vector2 } from '../../math/Vector2.js';
import { NodeMaterial } from '../NodeMaterial.js';

/** @import { NormalMapTypes } from '../../constants.js' */
/** @import { Texture } from '../../textures/Texture.js' */

/** What the mesh materials that shade by a normal have in common. */
export class SurfaceMaterial extends NodeMaterial {
  /**
   * Its red channel is a height that tilts the normal. `normalMap` takes precedence.
   *
   * @type {Texture | null}
   */
  bumpMap = null;

  /** The strength of `bumpMap`. */
  bumpScale = 1;

  /**
   * Gives the normal at each pixel. A `tangent` attribute is used if there is one.
   *
   * @type {Texture | null}
   */
  normalMap = null;

  /**
   * The space that `normalMap` is in.
   *
   * @type {NormalMapTypes}
   */
  normalMapType = TangentSpaceNormalMap;

  /** Multiplies the x and y of a tangent-space `normalMap`. */
  normalScale = new Vector2(1, 1);

  /**
   * Its red channel moves vertices along their normals.
   *
   * @type {Texture | null}
   */
  displacementMap = null;

  /** How far white in `displacementMap` moves a vertex, in local units. */
  displacementScale = 1;

  /** Added to every displacement, in local units. */
  displacementBias = 0;

  /** Draws the edges of triangles instead of filling them. */
  wireframe = false;

  /** For vector renderers. GPUs draw lines one pixel wide. */
  wireframeLinewidth = 1;

  /** Shades each triangle by its own plane, ignoring vertex normals. */
  flatShading = false;

  isNodeMaterial = false;
}
