// Joins two checked stages, as WebGL2's linker does, and describes what they take and give.
import { fail, failLimit, inStage } from '../faults.js';
import { LIMITS } from '../limits.js';
import { collectSamplers } from './samplers.js';
import { checkSameType, Uniforms } from './uniforms.js';

/** @import { Attribute, Output, Program, Sampler, UniformRoot } from '../interface.js' */
/** @import { Variable } from '../tree.js' */
/** @import { Reached } from './reach.js' */

/**
 * What `Program#stages` holds. Its lists are in the order of the program's own.
 *
 * @typedef {object} Linked
 * @property {Reached} vertex
 * @property {Reached} fragment
 * @property {Variable[]} attributes
 * @property {{ from: Variable, to: Variable }[]} varyings
 * @property {{ variable: Variable, index: number, location: number }[]} outputs
 * @property {Map<string, UniformRoot>} roots
 * @property {Map<string, Sampler>} samplers
 */

/**
 * @param {Reached} unit
 * @param {'in' | 'out'} wanted
 */
function declared({ globals }, wanted) {
  return globals.filter(({ storage, isBuiltIn }) => storage === wanted && !isBuiltIn);
}

/**
 * @param {Variable[]} variables
 * @param {number} count How many locations there are.
 */
function checkLocations(variables, count) {
  /** @type {string[]} */
  const owners = [];
  for (const { name, type, location, line } of variables) {
    if (location === undefined) continue;
    for (let i = location; i < location + (type.length || type.columns); i++) {
      if (i >= count) failLimit(line, count, 'locations');
      if (owners[i]) fail(line, `"${name}" and "${owners[i]}" both have the location ${i}.`);
      owners[i] = name;
    }
  }
}

/**
 * @param {Reached} vertex
 * @param {Reached} fragment
 */
function linkVaryings(vertex, fragment) {
  const written = new Map(declared(vertex, 'out').map((variable) => [variable.name, variable]));
  const varyings = [];
  let components = 0;
  for (const to of declared(fragment, 'in')) {
    const { name, line } = to;
    const from = written.get(name);
    if (from) checkSameType(from, to);
    if (from && (from.interpolation === 'flat') !== (to.interpolation === 'flat')) {
      fail(line, `"${name}" must be flat in both shaders or in neither.`);
    }
    if (!fragment.used.has(to)) continue;
    if (!from) fail(line, `the vertex shader has no varying "${name}".`);
    if ((components += to.type.components) > LIMITS.varyingComponents) {
      failLimit(line, LIMITS.varyingComponents, 'numbers in varyings');
    }
    varyings.push({ from, to });
  }
  return varyings;
}

/** @param {Reached} fragment */
function linkOutputs(fragment) {
  const { globals, used, fragData } = fragment;
  const own = declared(fragment, 'out');
  const loose = own.find(({ location }) => location === undefined);
  if (loose && own.length > 1) {
    fail(loose.line, `"${loose.name}" needs a location, as it is not the only output.`);
  }
  checkLocations(loose ? [{ ...loose, location: 0 }] : own, LIMITS.outputs);
  const old = globals.filter((one) => /^gl_Frag(Color|Data)$/.test(one.name) && used.has(one));
  if (old.length > 1) fail(fragment.main.line, 'gl_FragColor and gl_FragData cannot both be used.');
  return [...old, ...own.filter((variable) => used.has(variable))].flatMap((variable) =>
    [...Array(variable.type.length || 1).keys()]
      .filter((i) => variable.name !== 'gl_FragData' || fragData.size === 0 || fragData.has(i))
      .map((index) => ({ variable, index, location: (variable.location ?? 0) + index })),
  );
}

/**
 * @param {Variable} variable
 * @returns {Attribute}
 */
function describeAttribute({ name, type, location }) {
  const { size, columns } = type;
  const kind = /** @type {Attribute['kind']} */ (type.kind);
  return { name, type: type.name, location: location ?? null, kind, size, columns };
}

/**
 * @param {Linked['outputs'][0]} output
 * @returns {Output}
 */
function describeOutput({ variable: { name, type }, index, location }) {
  const kind = /** @type {Output['kind']} */ (type.element.kind);
  return {
    name: type.length ? `${name}[${index}]` : name,
    type: type.element.name,
    location,
    kind,
  };
}

/**
 * @param {Reached} vertex
 * @param {Reached} fragment
 * @returns {Program}
 */
export function link(vertex, fragment) {
  const uniforms = new Uniforms();
  /** @type {Map<string, Sampler>} */
  const samplers = new Map();
  const attributes = inStage('vertex', () => {
    uniforms.add(vertex);
    collectSamplers(vertex, samplers);
    const all = declared(vertex, 'in');
    checkLocations(all, LIMITS.attributes);
    const used = all.filter((variable) => vertex.used.has(variable));
    const excess = used[LIMITS.attributes];
    return excess ? failLimit(excess.line, LIMITS.attributes, 'attributes') : used;
  });
  const { varyings, outputs } = inStage('fragment', () => {
    if (fragment.version !== vertex.version) {
      fail(
        1,
        `the version is ${fragment.version} here, but ${vertex.version} in the vertex shader.`,
      );
    }
    uniforms.add(fragment);
    collectSamplers(fragment, samplers);
    return { varyings: linkVaryings(vertex, fragment), outputs: linkOutputs(fragment) };
  });

  const { roots } = uniforms;
  const places = new Map([...uniforms.declared.keys()].map((name, i) => [name, i]));
  /** @param {Sampler} sampler */
  const placeOf = ({ root }) => places.get(root) ?? 0;
  const builtIns = [...vertex.used, ...fragment.used].filter(({ isBuiltIn }) => isBuiltIn);
  /** @type {Linked} */
  const stages = { vertex, fragment, attributes, varyings, outputs, roots, samplers };
  return {
    version: vertex.version,
    attributes: attributes.map(describeAttribute),
    varyings: varyings.map(({ to: { name, type, interpolation = 'smooth' } }) => ({
      name,
      type: type.element.name,
      count: type.length || 1,
      interpolation,
    })),
    outputs: outputs.map(describeOutput),
    builtIns: new Set(builtIns.map(({ name }) => name)),
    discards: fragment.discards,
    uniforms: [...roots.values()].filter(({ isBlock }) => !isBlock),
    blocks: [...roots.values()].filter(({ isBlock }) => isBlock),
    samplers: [...samplers.values()].sort((a, b) => placeOf(a) - placeOf(b)),
    stages,
  };
}
