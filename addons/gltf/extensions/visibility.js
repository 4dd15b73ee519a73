/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export const visibility = (parser) => ({
  name: 'KHR_node_visibility',
  extendNode(node, index) {
    if (parser.json.nodes?.[index].extensions?.KHR_node_visibility?.visible === false)
      node.visible = false;
  },
});
