// `CustomToneMapping` for shaders that are made of nodes, such as those of the background and of
// WebGPURenderer's output: they call the function of that name in `tonemapping_pars_fragment`.
import { operation } from '../../nodes/core/Node.js';
import { shared } from '../../nodes/language/context.js';
import { fixedRule } from '../../nodes/rules/values.js';
import { expectGlsl, glsl } from '../base/glslLoading.js';
import { createReporter } from './faults.js';
import { TextFault } from './includes.js';

/**
 * @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js'
 * @import { Node, NodeValue } from '../../nodes/core/Node.js'
 * @import { ShaderError } from './translate/interface.js'
 * @import { Sources } from './Sources.js'
 */

const NAME = 'tf_customCurve';

const lastError = { message: '' };

/**
 * @param {NodeBuilder} builder
 * @param {Sources} sources
 * @returns {string | undefined} The function in the builder's language, unless there is none yet.
 */
function writeCurve(builder, sources) {
  const report = createReporter('CustomToneMapping', lastError);
  let origins;
  try {
    const chunk = sources.expand('#include <tonemapping_pars_fragment>');
    origins = chunk.origins;
    const code = `${chunk.text.replace(/\buniform(?=\s+float\s+toneMappingExposure\b)/, '')}
vec3 ${NAME}(vec3 color, float exposure) { toneMappingExposure = exposure; return CustomToneMapping(color); }`;
    if (builder.isAvailable('glsl')) return code;
    expectGlsl();
    return builder.watch('render', () => glsl.translator)?.translateCurve(code, NAME);
  } catch (error) {
    const { line, reason, code } = /** @type {ShaderError} */ (error);
    if (error instanceof TextFault) report('fragment', error.origin, error.message, error.code);
    else if (reason) report('fragment', origins?.[line - 1], reason, code);
    else throw error;
  }
}

/**
 * @param {Sources} sources
 * @returns {(color: NodeValue, exposure: NodeValue) => Node<'vec3'>}
 */
export const customCurveOf = (sources) => (color, exposure) =>
  shared((builder) => {
    builder.watch('render', () => sources.edition);
    const code = writeCurve(builder, sources);
    if (!code) return color;
    const needs = new Map([[NAME, code]]);
    const rule = fixedRule('vec3', ['vec3', 'float'], (codes, _, writer) => {
      writer._scopes.need(needs);
      return `${NAME}(${codes.join(', ')})`;
    });
    return operation(NAME, [color, exposure], '', rule);
  });
