// Makes any text a name that a shader accepts.

// The keywords, reserved words and built-in functions of WGSL, and our own names. GLSL shares most.
const WORDS =
  'NULL Self abs abstract active alias alignas alignof all any array arrayLength as asm asm_fragment async atan2 attribute auto await become binding_array bitcast bool break case cast catch ceil clamp class co_await co_return co_yield coherent column_major common compile compile_fragment concept const const_assert const_cast consteval constexpr constinit continue continuing crate cross debugger decltype default degrees delete demote demote_to_helper determinant diagnostic discard distance do dot dynamic_cast else enable enum exp exp2 explicit export extends extern faceForward fallthrough false filter final finally floor fma fn for fract frexp friend from fxgroup get goto groupshared highp if impl implements import inline inout input instanceof inverse inverseSqrt layout ldexp length let log log2 loop lowp macro macro_rules main match material max mediump meta min mix mod modf module move mut mutable namespace new nil noexcept noinline nointerpolation non_coherent noncoherent noperspective normalize null nullptr of operator output override package packoffset partition pass patch pixelfragment pow precise precision premerge priv protected ptr pub public radians readonly ref reflect refract regardless register reinterpret_cast render require requires resource restrict return round saturate select self set shared sign sizeof smooth smoothstep snorm sqrt static static_assert static_cast std step struct subroutine super switch target template this thread_local throw trait transpose true trunc try type typedef typeid typename typeof uniform union unless unorm unsafe unsized use using var varying varyings virtual volatile wgsl where while with writeonly yield function private workgroup storage read write read_write RenderBlock MaterialBlock Varyings Output';

// Families of types and functions, and the names of temporary values.
const FAMILIES =
  /^(v\d+$|[fiu](16|32)$|(vec|mat|(un)?pack)\d|a?(sin|cos|tan)h?$|(sampler|texture)([A-Z_]|$)|atomic|subgroup|quad[A-Z]|dpd[xy]|fwidth|count[LT]|\w+(Bits?|Barrier)$)/;

/** @type {Set<string> | undefined} */
let reserved;

/** @type {Map<string, string>} */
const known = /* @__PURE__ */ new Map();

/** @param {string} label */
function legalize(label) {
  reserved ??= new Set(WORDS.split(' '));
  const name = label
    .slice(0, 200)
    .replace(/[\W_]+/g, '_')
    .replace(/^_|_$/g, '')
    .replace(/^(?=\d|$|(gl|GL|webgl|tf)(_|$))/, 'n');
  return reserved.has(name) || FAMILIES.test(name) ? `${name}_` : name;
}

/**
 * @param {string} label
 * @param {(name: string) => boolean} isTaken
 * @param {Map<string, number>} counts How often each name was asked for, to skip the numbers in use.
 * @param {RegExp} [more] What a language reserves besides.
 */
export function allocateName(label, isTaken, counts, more) {
  let base = known.get(label);
  if (!base) {
    if (known.size > 4096) known.clear();
    known.set(label, (base = legalize(label)));
  }
  const stem = base.endsWith('_') ? base : `${base}_`;
  if (more?.test(base)) base = stem;
  if (!isTaken(base)) return base;
  let count = counts.get(base) ?? 1;
  while (isTaken(stem + ++count));
  counts.set(base, count);
  return stem + count;
}
