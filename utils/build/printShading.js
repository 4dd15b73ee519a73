// Writes src/materials/glsl/chunks/printed.js: the engine's shading formulas as GLSL, for the chunks
// to call. Run it after changing a formula; a unit test fails until you do.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { builtFunction } from '../../src/nodes/builder/functions.js';
import { WEBGL_RENDERER } from '../../src/nodes/core/conventions.js';
import { GLSLNodeBuilder } from '../../src/nodes/glsl/GLSLNodeBuilder.js';
import { functions, numeric, statements } from './shadingFormulas.js';

/** @import { Formula } from './shadingFormulas.js' */

export const PRINTED_FILE = fileURLToPath(
  new URL('../../src/materials/glsl/chunks/printed.js', import.meta.url),
);

/**
 * The GLSL of a formula and, ahead of it, of all that it calls.
 *
 * @param {Formula} formula
 * @returns {[name: string, code: string][]}
 */
function print({ shaderNode }) {
  const builder = new GLSLNodeBuilder(null, null);
  Object.assign(builder._key, { frame: { pass: { conventions: WEBGL_RENDERER } } });
  const { name, needs } = builder.inStage('fragment', () => builtFunction(builder, shaderNode));
  const names = new RegExp(`\\b(?!tf_)(${[...needs.keys()].join('|')})\\(`, 'g');
  // A texture that the formula reads becomes its first parameter.
  const samplers = builder._bindings.resources.map((resource) => `sampler2D ${resource.name}, `);
  return [...needs].map(([own, code]) => [
    own.replace(/^tf_/, ''),
    (own === name ? code.replace('(', `(${samplers.join('')}`) : code).replace(names, 'tf_$1('),
  ]);
}

/** @param {Formula[]} formulas */
function printFunctions(formulas) {
  const printed = new Map();
  for (const [name, code] of formulas.flatMap(print)) {
    if ((printed.get(name) ?? code) !== code) throw new Error(`Two formulas are named ${name}.`);
    printed.set(name, code);
  }
  return [...printed].map(([name, code]) => `${name}: \`${code}\`,`).join('\n');
}

/**
 * A JavaScript function that gives a block of GLSL, which assigns the formula's result.
 *
 * @param {Formula} formula One that calls no other.
 */
function printStatement(formula) {
  const [[name, code], ...others] = print(formula);
  if (others.length > 0) throw new Error(`A statement cannot call ${name}().`);
  const [head, ...lines] = code.split('\n');
  const parameters = [...head.matchAll(/(\w+) (\w+)[,)]/g)].map(([, type, id]) => ({ type, id }));
  const locals = [...code.matchAll(/\w (\w+)(?= =|[,)])/g)].map(([, id]) => id);
  const body = lines
    .join('\n')
    .replace(new RegExp(`(?<![.\\w])(${locals.join('|')})\\b`, 'g'), 'tf_$1')
    .replace('return ', '${result} = ');
  const ids = ['result', ...parameters.map(({ id }) => id)];
  return `/** @type {(${ids.map((id) => `${id}: string`).join(', ')}) => string} */
export const ${name} = (${ids}) => \`{
${parameters.map(({ type, id }) => `  ${type} tf_${id} = \${${id}};\n`).join('')}${body}\`;`;
}

/** What {@link printNumeric} needs of GLSL. */
const NUMERIC_HELPERS = `/** @type {(a: number, b: number) => number} */
const min = (a, b) => Math.min(a, b);
/** @type {(x: number, low: number, high: number) => number} */
const clamp = (x, low, high) => min(Math.max(x, low), high);
/** @type {(a: number[], b: number[]) => number} */
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);`;

/**
 * A formula as JavaScript, for tables of its values.
 *
 * @param {Formula} formula One of floats, whose vectors meet only in `dot()`.
 */
function printNumeric(formula) {
  const [[name, code]] = print(formula);
  const [head, ...lines] = code.split('\n');
  const ids = [...head.matchAll(/(\w+)[,)]/g)].map(([, id]) => id);
  const body = lines
    .join('\n')
    .replace(/^ {2}\w+ (?=\w+ =)/gm, 'const ')
    .replace(/vec\d\(((?:[^()]|\([^()]*\))*)\)/g, '[$1]');
  return `/** @type {(${ids.map((id) => `${id}: number`).join(', ')}) => number[]} */
export const ${name} = (${ids}) => {${body};`;
}

/** The text that the printed file must have. */
export async function printShading() {
  const text = `// Made by utils/build/printShading.js from the engine's node functions. Do not edit.

export const FUNCTIONS = {
${printFunctions(functions)}
};

${[...statements.map(printStatement), NUMERIC_HELPERS, ...numeric.map(printNumeric)].join('\n\n')}
`;
  return format(text, { ...(await resolveConfig(PRINTED_FILE)), parser: 'babel' });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(PRINTED_FILE, await printShading());
