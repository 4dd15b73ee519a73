// The rules of the methods that prepare a color for the screen.

import { colorSpaceToWorking, renderOutput, workingToColorSpace } from '../display/colorSpace.js';
import { toneMapping } from '../display/toneMapping.js';
/** @import { Rule } from '../builder/NodeData.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * @param {string} op
 * @returns {Rule | undefined}
 */
export function displayRule(op) {
  const functions = { toneMapping, renderOutput, workingToColorSpace, colorSpaceToWorking };
  if (!Object.hasOwn(functions, op)) return undefined;
  const apply = /** @type {(...args: unknown[]) => Node} */ (
    functions[/** @type {keyof typeof functions} */ (op)]
  );
  return {
    resolve({ node: { args, detail } }, builder) {
      builder._scopes.dependOnBuild();
      /** @type {unknown[]} */
      const settings = JSON.parse(detail);
      if (op === 'toneMapping') return apply(settings[0], args[1] ?? null, args[0]);
      return apply(args[0], ...settings.map((setting) => setting ?? undefined));
    },
  };
}
