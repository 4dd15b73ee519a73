import { DoubleSide, NoBlending } from '../../constants.js';
import { BufferGeometry } from '../../core/BufferGeometry.js';
import { Material } from '../../materials/Material.js';
import { vertexIndex } from '../../nodes/inputs/builtins.js';
import { float, vec2, vec4 } from '../../nodes/language/constructors.js';
import { engineFn } from '../../nodes/language/engineFn.js';
import { varying } from '../../nodes/language/variables.js';
import { Mesh } from '../../objects/Mesh.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * Colors a point of the viewport, given from -1 to 1 with y up.
 *
 * @typedef {(builder: NodeBuilder, point: Node) => Node} ScreenShader
 */

/** @param {ScreenMaterial} material */
const readShader = (material) => material.shader;

/** Fills the viewport with one triangle that needs no attributes. */
export class ScreenMaterial extends Material {
  /** @param {ScreenShader} shader */
  constructor(shader) {
    super();
    this.type = 'ScreenMaterial';
    this.shader = shader;
    Object.assign(this, { side: DoubleSide, blending: NoBlending });
    this.depthTest = this.depthWrite = this.allowOverride = false;
  }

  /** A hook that a program gives to all materials is not for the engine's own passes. */
  createShaderBuild() {}

  /**
   * @param {NodeBuilder} builder
   * @returns {{ vertex: Node, fragment: Node | null, depth?: Node | null }}
   */
  setupShader(builder) {
    const shader = builder.watch('material', readShader);
    const index = float(vertexIndex);
    const corner = vec2(index.mod(2), index.step(1.5)).mul(4).sub(1);
    return {
      vertex: vec4(corner, 0.5, 1),
      fragment: engineFn(() => shader(builder, varying(corner, 'screenPoint')))(),
    };
  }
}

/**
 * @template {Material} T
 * @param {T} material
 */
export function createScreenMesh(material) {
  const mesh = new Mesh(new BufferGeometry(), material);
  mesh.geometry.setDrawRange(0, 3);
  mesh.frustumCulled = false;
  mesh.layers.enableAll();
  return mesh;
}
