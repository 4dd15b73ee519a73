// Texture functions. Each form of lookup on each texture is a helper that takes GLSL's arguments:
// the coordinates `p`, then a level, a bias or a gradient `a`, and the second gradient `b`.
import { spellPath } from '../link/layout.js';
import { openLengths, pathsOf, sourceOf, spellSource } from '../link/samplers.js';
import { repeat } from './operators.js';

/** @import { Sampler, SamplerBinding } from '../interface.js' */
/** @import { Expression, Lookup, Variable } from '../tree.js' */
/** @import { Printer } from './Printer.js' */

/**
 * One lookup on one texture. `width` is the size of `p`, and `axes` that of a texel's position.
 *
 * @typedef {Lookup & SamplerBinding & Pick<Sampler, 'dimension' | 'kind' | 'isShadow'> &
 *   { width: number, axes: number, hasDerivatives: boolean }} Access
 */

/**
 * Computes the indices of run time in an expression with samplers, and gives their names.
 *
 * @param {Printer} printer
 * @param {Expression} node
 * @returns {string[]}
 */
export function printSamplerIndices(printer, node) {
  const [base, index] = node.args;
  if (!base) return printer.indices.get(/** @type {Variable} */ (node.variable)) ?? [];
  const before = printSamplerIndices(printer, base);
  if (!index || index.value) return before;
  const name = printer.save(`clamp(i32(${printer.value(index)}), 0, ${base.type.length - 1})`);
  printer.computed.set(index, name);
  return [...before, name];
}

/**
 * @param {Access} access
 * @param {string} texel
 */
function returnTexel({ sampleType, isShadow }, texel) {
  return `return ${sampleType === 'depth' && !isShadow ? `vec4f(${texel}, 0, 0, 1)` : texel};`;
}

/**
 * @param {Access} access
 * @param {string} level
 */
function sizeAt({ texture, dimension }, level) {
  const size = `textureDimensions(${texture}, ${level})`;
  if (dimension === '2d-array') return `vec3i(vec3u(${size}, textureNumLayers(${texture})))`;
  return `vec${dimension === '3d' ? 3 : 2}i(${size})`;
}

/** @param {Access} access */
function fetch(access) {
  const { texture, dimension, kind, offset, width, flipsRows } = access;
  const shift = offset ? ` + vec${width}i(${[...offset, 0].slice(0, width).join(', ')})` : '';
  const at = dimension === '2d-array' ? 'at.xy, at.z' : 'at';
  return [
    `var at = p${shift};`,
    `let size = ${sizeAt(access, 'a')};`,
    `if any(vec${width}u(at) >= vec${width}u(size)) { return vec4${kind[0]}(); }`,
    ...(flipsRows ? ['at.y = size.y - 1 - at.y;'] : []),
    returnTexel(access, `textureLoad(${texture}, ${at}, a)`),
  ];
}

/**
 * Declares GL's coordinates `q` and `uv`, and the `layer` of an array.
 *
 * @param {Access} access
 */
function coordinates({ projects, width, axes, dimension, texture }) {
  const lines = [
    `let q = ${projects ? `p / p[${width - 1}]` : 'p'};`,
    `var uv = q.${'xyz'.slice(0, axes)};`,
  ];
  if (dimension === '2d-array') {
    lines.push(
      `let layer = clamp(i32(floor(q.z + 0.5)), 0, i32(textureNumLayers(${texture})) - 1);`,
    );
  }
  return lines;
}

/** Reverses the t coordinate on the face of a cube that `uv` points at. */
const CUBE_MIRROR =
  'let mirror = select(vec3f(1, -1, 1), vec3f(1, 1, -1), all(abs(uv.yy) > abs(uv.xz)));';

/** @param {Access} access */
function sample(access) {
  const { texture, sampler, dimension, isShadow, sampleType, flipsRows, axes } = access;
  const lines = coordinates(access);
  let { level, offset } = access;
  let [a, b] = ['a', 'b'];
  if (level === 'auto' && !access.hasDerivatives) [level, a] = ['lod', '0.0'];

  if (flipsRows && dimension === 'cube') {
    // The mirror jumps from face to face, so the derivatives are taken before it.
    if (sampleType !== 'depth' && (level === 'auto' || level === 'bias')) {
      const scale = level === 'bias' ? ' * exp2(a)' : '';
      lines.push(`let dx = dpdx(uv)${scale};`, `let dy = dpdy(uv)${scale};`);
      [level, a, b] = ['grad', 'dx', 'dy'];
    }
    lines.push(CUBE_MIRROR, 'uv *= mirror;');
  } else if (access.mirrorsX) {
    lines.push('const mirror = vec3f(-1, 1, 1);', 'uv *= mirror;');
  } else if (flipsRows) {
    // The small addend stands for the rounding of a GPU's coordinates to a 256th of a texel.
    const rows = `f32(textureDimensions(${texture}).y)`;
    if (access.isNearest) lines.push(`uv.y = (floor(uv.y * ${rows} + 0.002) + 0.5) / ${rows};`);
    lines.push(`const mirror = vec${axes}f(1, -1${axes > 2 ? ', 1' : ''});`, 'uv.y = 1.0 - uv.y;');
    // An offset ends at 7, so the eighth texel is added here, at the size of the first level.
    if (offset?.[1] === -8) lines.push(`uv.y += 1.0 / ${rows};`);
    offset &&= offset.with(1, Math.min(7, 0 - offset[1]));
  }

  const args = [texture, sampler, dimension === '2d-array' ? 'uv, layer' : 'uv'];
  let form;
  if (sampleType === 'depth') {
    // WGSL has no bias or gradient for depth textures, which have one level as a rule.
    form = !isShadow ? 'Level' : level === 'auto' ? 'Compare' : 'CompareLevel';
    if (isShadow) args.push(dimension === '2d' ? 'q.z' : 'q.w');
    else args.push(level === 'lod' ? `i32(${a} + 0.5)` : '0');
  } else {
    form = { auto: '', bias: 'Bias', lod: 'Level', grad: 'Grad' }[level];
    const factor = flipsRows || access.mirrorsX ? ' * mirror' : '';
    if (level === 'grad') args.push(a + factor, b + factor);
    else if (level !== 'auto') args.push(a);
  }
  if (offset) args.push(`vec${axes}i(${offset.join(', ')})`);
  return [...lines, returnTexel(access, `textureSample${form}(${args.join(', ')})`)];
}

/**
 * WGSL cannot sample integers. GL never filters them, so the nearest texel is loaded.
 *
 * @param {Access} access
 */
function sampleIntegers(access) {
  const { texture, dimension, level, axes, offset, wrap = [], hasDerivatives } = access;
  const lines = coordinates(access);
  let lod = level === 'lod' ? 'a' : '0.0';
  if (level === 'grad' || (level !== 'lod' && hasDerivatives)) {
    const [dx, dy] = level === 'grad' ? ['a', 'b'] : ['dpdx(uv)', 'dpdy(uv)'];
    lines.push(`let scale = vec${axes}f(textureDimensions(${texture}));`);
    lod = `log2(max(max(length(${dx} * scale), length(${dy} * scale)), 1e-9))`;
    if (level === 'bias') lod += ' + a';
  }
  lines.push(
    `let level = clamp(i32(ceil(${lod} - 0.5)), 0, i32(textureNumLevels(${texture})) - 1);`,
    `let size = vec${axes}i(textureDimensions(${texture}, level));`,
    `var at = vec${axes}i(floor(uv * vec${axes}f(size))) + vec${axes}i(${offset?.join(', ') ?? 0});`,
  );
  for (let i = 0; i < axes; i++) {
    const [at, size] = [`at[${i}]`, `size[${i}]`];
    const period = wrap[i] === 'repeat' ? size : `(2 * ${size})`;
    if (wrap[i] === 'repeat' || wrap[i] === 'mirror-repeat') {
      lines.push(`${at} = (${at} % ${period} + ${period}) % ${period};`);
    } else lines.push(`${at} = clamp(${at}, 0, ${size} - 1);`);
    if (wrap[i] === 'mirror-repeat') lines.push(`${at} = min(${at}, ${period} - 1 - ${at});`);
  }
  if (access.flipsRows) lines.push('at.y = size.y - 1 - at.y;');
  const layer = dimension === '2d-array' ? 'layer, ' : '';
  return [...lines, `return textureLoad(${texture}, at, ${layer}level);`];
}

/**
 * WGSL cannot load from a cube either, but it can gather from the first level. A quarter of a texel
 * past the centre of the nearest one, that texel is the last of the four that are gathered.
 *
 * @param {Access} access
 */
function gatherIntegers({ texture, sampler, kind, flipsRows, mirrorsX }) {
  const channels = repeat(4, (i) => `textureGather(${i}, ${texture}, ${sampler}, uv).w`);
  return [
    'var uv = p / max(max(abs(p.x), abs(p.y)), abs(p.z));',
    ...(flipsRows ? [CUBE_MIRROR, 'uv *= mirror;'] : []),
    ...(mirrorsX ? ['uv.x = -uv.x;'] : []),
    `let size = f32(textureDimensions(${texture}).x);`,
    'var along = vec3f(sign(uv.z), -1, 0);',
    'if abs(uv.x) > abs(uv.z) { along = vec3f(0, -1, -sign(uv.x)); }',
    'if all(abs(uv.yy) > abs(uv.xz)) { along = vec3f(1, 0, sign(uv.y)); }',
    'let texel = clamp(floor((uv * 0.5 + 0.5) * size), vec3f(0), vec3f(size - 1.0));',
    'uv = select(sign(uv), (texel + 0.5 + 0.25 * along) / size * 2.0 - 1.0, along != vec3f(0));',
    `return vec4${kind[0]}(${channels});`,
  ];
}

/** @param {Access} access */
function printAccess(access) {
  if (access.use === 'size') return [`return ${sizeAt(access, 'p')};`];
  if (access.use === 'fetched') return fetch(access);
  if (access.kind === 'f32') return sample(access);
  return access.dimension === 'cube' ? gatherIntegers(access) : sampleIntegers(access);
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
export function printLookup(printer, { args: [first, ...rest], detail, type }) {
  const lookup = /** @type {Lookup} */ (detail);
  const source = sourceOf(first, printer.bindings);
  const args = [...printSamplerIndices(printer, first), ...printer.values(rest)];
  const width = rest[0].type.size;
  const { use, projects, level, offset } = lookup;
  const key = `${spellSource(source)} ${use} ${projects} ${level} ${offset} ${width}`;

  const name = printer.helper('texture', key, () => {
    const { linked, host, stage } = printer;
    const bodies = pathsOf(source).map((path) => {
      const sampler = /** @type {Sampler} */ (
        linked.samplers.get(spellPath(source.root.name, path))
      );
      const { dimension, kind, isShadow } = sampler;
      const axes = dimension === '3d' || dimension === 'cube' ? 3 : 2;
      const shape = {
        dimension,
        kind,
        isShadow,
        width,
        axes,
        hasDerivatives: stage === 'fragment',
      };
      return printAccess({ ...lookup, ...host.sampler(sampler, stage), ...shape }).join('\n  ');
    });
    const lengths = openLengths(source);
    const parameters = [
      ...lengths.map((length, i) => `i${i}: i32`),
      ...rest.map((arg, i) => `${'pab'[i]}: ${printer.type(arg.type)}`),
    ];
    let [body] = bodies;
    if (bodies.length > 1) {
      const choice = lengths.reduce((sum, length, i) => `(${sum} * ${length} + i${i})`, '0');
      const cases = bodies.map((text, i) => `${i ? `case ${i}` : 'default'} { ${text} }`);
      body = `switch ${choice} {\n  ${cases.join('\n  ')}\n  }`;
    }
    const head = `(${parameters.join(', ')}) -> ${printer.type(type)}`;
    return `${head} {\n  ${body}\n}`;
  });
  return `${name}(${args.join(', ')})`;
}
