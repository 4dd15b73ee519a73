// Makes any text a name that both languages accept.

// The keywords, reserved words and built-in functions of WGSL and GLSL ES 3.00, and our own names.
const WORDS =
  'NULL Self abs abstract active alias alignas alignof all any array arrayLength as asm asm_fragment async atan2 attribute auto await become binding_array bitcast bool break case cast catch ceil centroid clamp class co_await co_return co_yield coherent column_major common compile compile_fragment concept const const_assert const_cast consteval constexpr constinit continue continuing crate cross debugger decltype default defined degrees delete demote demote_to_helper determinant diagnostic discard distance do dot double dynamic_cast else enable enum equal exp exp2 explicit export extends extern external extractBits faceForward faceforward fallthrough false filter final finally fixed flat float floor fma fn for fract frexp friend from fxgroup get goto groupshared half highp if impl implements import in inline inout input insertBits instanceof int interface invariant inverse inverseSqrt inversesqrt isinf isnan layout ldexp length let log log2 long loop lowp macro macro_rules main match material matrixCompMult max mediump meta min mix mod modf module move mut mutable namespace new nil noexcept noinline nointerpolation non_coherent noncoherent noperspective normalize not notEqual null nullptr of operator out outerProduct output override package packoffset partition pass patch pixelfragment pow precise precision premerge priv protected ptr pub public radians readonly ref reflect refract regardless register reinterpret_cast render require requires resource restrict return reverseBits round roundEven sample saturate select self set shared short sign sizeof smooth smoothstep snorm sqrt static static_assert static_cast std step struct subroutine super superp switch target template this thread_local throw trait transpose true trunc try type typedef typeid typename typeof uint uniform union unless unorm unsafe unsigned unsized use using var varying varyings virtual void volatile wgsl where while with writeonly yield function private workgroup uniform storage read write read_write RenderBlock MaterialBlock Varyings Output';

// Families of types and functions, and the names of temporary values.
const FAMILIES =
  /^(v\d+$|[fiu](16|32)$|[biudfh]?vec\d|d?mat\d|a?(sin|cos|tan)h?$|[iu]?(sampler|image)(\d|Cube|Buffer|_|$)|tex(ture|el)([A-Z_\d]|$)|atomic|subgroup|quad[A-Z]|(un)?pack[A-Z\d]|d(Fd|pd)[xy]|fwidth|(less|greater)Than|\w+Bits?(To|$)|count[LT]|\w+Barrier$)/;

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
 */
export function allocateName(label, isTaken, counts) {
  let base = known.get(label);
  if (!base) {
    if (known.size > 4096) known.clear();
    known.set(label, (base = legalize(label)));
  }
  if (!isTaken(base)) return base;
  const stem = base.endsWith('_') ? base : `${base}_`;
  let count = counts.get(base) ?? 1;
  while (isTaken(stem + ++count));
  counts.set(base, count);
  return stem + count;
}
