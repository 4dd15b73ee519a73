// Where the values of users' GLSL uniforms come from. A backend learns from the linked program what
// there is to set, and asks here for each name.

import { findBuiltIn } from './builtInUniforms.js';

/**
 * @import { UniformSource } from '../../renderers/backend/Backend.js'
 * @import { ShaderMaterial } from '../ShaderMaterial.js'
 * @import { Drawn, Frame } from './builtInUniforms.js'
 */

/** @type {UniformSource} */
export const uniformSource = {
  findUniform(name) {
    const [root, ...path] = name.replace(/\[0]$/, '').split(/\W+/).filter(Boolean);
    const builtIn = findBuiltIn(root);
    return (command) => {
      const material = /** @type {ShaderMaterial} */ (command.material);
      /** @type {unknown} */
      let value =
        builtIn?.(
          /** @type {Drawn} */ (command.object),
          /** @type {Frame} */ (command.frame),
          material,
        ) ?? material.uniforms[root]?.value;
      for (let i = 0; i < path.length; i++) {
        value = /** @type {Record<string, unknown> | undefined} */ (value)?.[path[i]];
      }
      return value;
    };
  },
  findAttribute:
    (name) =>
    ({ material }) =>
      /** @type {ShaderMaterial} */ (material).defaultAttributeValues?.[name],
};
