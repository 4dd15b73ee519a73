import { ObjectLoader } from '../ObjectLoader.js';
import { NodeLoader } from './NodeLoader.js';
import { NodeMaterialLoader } from './NodeMaterialLoader.js';

/** @import { Material } from '../../materials/Material.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { StoredNode } from './NodeLoader.js' */
/** @import { LoadingManager } from '../LoadingManager.js' */

/** Reads scenes and objects whose materials have nodes. */
export class NodeObjectLoader extends ObjectLoader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * Your own node classes, by their static `type`.
     *
     * @type {Record<string, new () => Node>}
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
   * Sets {@link NodeObjectLoader#nodes}.
   *
   * @param {Record<string, new () => Node>} classes
   */
  setNodes(classes) {
    this.nodes = classes;
    return this;
  }

  /**
   * Sets {@link NodeObjectLoader#nodeMaterials}.
   *
   * @param {Record<string, new () => Material>} classes
   */
  setNodeMaterials(classes) {
    this.nodeMaterials = classes;
    return this;
  }

  /**
   * @protected
   * @param {Parameters<ObjectLoader['createMaterialLoader']>[0]} textures
   * @param {Parameters<ObjectLoader['createMaterialLoader']>[1]} nodes
   */
  createMaterialLoader(textures, nodes) {
    const built = new NodeLoader(this.manager)
      .setNodes(this.nodes)
      .parseNodes(/** @type {StoredNode[]} */ (nodes), textures);
    return new NodeMaterialLoader(this.manager)
      .setNodes(built)
      .setNodeMaterials(this.nodeMaterials);
  }
}
