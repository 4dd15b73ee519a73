import { LineBasicNodeMaterial } from '../../materials/node/LineBasicNodeMaterial.js';
import { LineDashedNodeMaterial } from '../../materials/node/LineDashedNodeMaterial.js';
import { MeshBasicNodeMaterial } from '../../materials/node/MeshBasicNodeMaterial.js';
import { MeshLambertNodeMaterial } from '../../materials/node/MeshLambertNodeMaterial.js';
import { MeshMatcapNodeMaterial } from '../../materials/node/MeshMatcapNodeMaterial.js';
import { MeshNormalNodeMaterial } from '../../materials/node/MeshNormalNodeMaterial.js';
import { MeshPhongNodeMaterial } from '../../materials/node/MeshPhongNodeMaterial.js';
import { MeshPhysicalNodeMaterial } from '../../materials/node/MeshPhysicalNodeMaterial.js';
import { MeshStandardNodeMaterial } from '../../materials/node/MeshStandardNodeMaterial.js';
import { MeshToonNodeMaterial } from '../../materials/node/MeshToonNodeMaterial.js';
import { PointsNodeMaterial } from '../../materials/node/PointsNodeMaterial.js';
import { ShadowNodeMaterial } from '../../materials/node/ShadowNodeMaterial.js';
import { SpriteNodeMaterial } from '../../materials/node/SpriteNodeMaterial.js';
import { NodeMaterial } from '../../materials/NodeMaterial.js';
import { createError } from '../../utils/errors.js';
import { MaterialLoader } from '../MaterialLoader.js';
import { NodeLoader } from './NodeLoader.js';

/** @import { Material } from '../../materials/Material.js' */
/** @import { MaterialJSON } from '../../materials/parameters.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { StoredNode } from './NodeLoader.js' */
/** @import { LoadingManager } from '../LoadingManager.js' */

/** @type {Record<string, new () => Material>} */
const classes = {
  LineBasicNodeMaterial,
  LineDashedNodeMaterial,
  MeshBasicNodeMaterial,
  MeshLambertNodeMaterial,
  MeshMatcapNodeMaterial,
  MeshNormalNodeMaterial,
  MeshPhongNodeMaterial,
  MeshPhysicalNodeMaterial,
  MeshStandardNodeMaterial,
  MeshToonNodeMaterial,
  NodeMaterial,
  PointsNodeMaterial,
  ShadowNodeMaterial,
  SpriteNodeMaterial,
};

/** Reads materials, with the graphs in their slots. */
export class NodeMaterialLoader extends MaterialLoader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
     *
     * @type {Record<string, Node>}
     */
    this.nodes = {};
    /**
     * Your own material classes, by their `type`.
     *
     * @type {Record<string, new () => Material>}
     */
    this.nodeMaterials = {};
  }

  /**
   * Sets {@link NodeMaterialLoader#nodes}.
   *
   * @param {Record<string, Node>} nodes
   */
  setNodes(nodes) {
    this.nodes = nodes;
    return this;
  }

  /**
   * Sets {@link NodeMaterialLoader#nodeMaterials}.
   *
   * @param {Record<string, new () => Material>} nodeMaterials
   */
  setNodeMaterials(nodeMaterials) {
    this.nodeMaterials = nodeMaterials;
    return this;
  }

  /**
   * @param {string} type
   * @returns {Material}
   */
  createMaterialFromType(type) {
    const table = [this.nodeMaterials, classes].find((known) => Object.hasOwn(known, type));
    return table ? new table[type]() : super.createMaterialFromType(type);
  }

  /**
   * @protected
   * @param {Material} material
   * @param {MaterialJSON} json
   * @param {Record<string, Texture>} textures
   */
  readNodes(material, json, textures) {
    const slots = Object.entries(/** @type {Record<string, string>} */ (json.inputNodes));
    const isGiven = slots.every(([, uuid]) => Object.hasOwn(this.nodes, uuid));
    const list = /** @type {StoredNode[] | undefined} */ (json.nodes);
    const nodes = isGiven ? this.nodes : new NodeLoader(this.manager).parseNodes(list, textures);
    for (const [slot, uuid] of slots) {
      if (!nodes[uuid]) throw createError('NODE_JSON', `the node ${uuid} of ${slot} is missing.`);
      if (slot in material && Reflect.get(material, slot) !== null && !slot.endsWith('Node')) {
        throw createError('NODE_JSON', `${material.type}.${slot} takes no node.`);
      }
      Reflect.set(material, slot, nodes[uuid]);
    }
  }
}
