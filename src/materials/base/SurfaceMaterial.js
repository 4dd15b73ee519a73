import { TangentSpaceNormalMap } from '../../constants.js';
import { Vector2 } from '../../math/Vector2.js';
import { NodeMaterial } from '../NodeMaterial.js';

/** @import { NormalMapTypes } from '../../constants.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeMaterialParameters } from '../parameters.js' */

/** What the mesh materials that shade by a normal have in common. */
export class SurfaceMaterial extends NodeMaterial {
  /** @param {NodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super(parameters);
    /**
     * Its red channel is a height that tilts the normal. `normalMap` takes precedence.
     *
     * @type {Texture | null}
     */
    this.bumpMap = null;
    /** The strength of `bumpMap`. */
    this.bumpScale = 1;
    /**
     * Gives the normal at each pixel. A `tangent` attribute is used if there is one.
     *
     * @type {Texture | null}
     */
    this.normalMap = null;
    /**
     * The space that `normalMap` is in.
     *
     * @type {NormalMapTypes}
     */
    this.normalMapType = TangentSpaceNormalMap;
    /** Multiplies the x and y of a tangent-space `normalMap`. */
    this.normalScale = new Vector2(1, 1);
    /**
     * Its red channel moves vertices along their normals.
     *
     * @type {Texture | null}
     */
    this.displacementMap = null;
    /** How far white in `displacementMap` moves a vertex, in local units. */
    this.displacementScale = 1;
    /** Added to every displacement, in local units. */
    this.displacementBias = 0;
    /** Draws the edges of triangles instead of filling them. */
    this.wireframe = false;
    /** For vector renderers. GPUs draw lines one pixel wide. */
    this.wireframeLinewidth = 1;
    /** Shades each triangle by its own plane, ignoring vertex normals. */
    this.flatShading = false;
    this.isNodeMaterial = false;
  }
}
