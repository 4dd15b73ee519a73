// Hand-written GLSL for each feature of the language. A case is `[name, body, globals]`. Its body
// returns a vec4, and has `v` (a vec4 within -2 and 2) and `n` (an int from 0 to 7), which change
// from pixel to pixel. `batch` puts many into one program, with two rows of pixels each.

const PRECISIONS = ['', 'i', 'u']
  .flatMap((prefix) => ['2D', '3D', 'Cube', '2DArray'].map((shape) => `${prefix}sampler${shape}`))
  .concat('sampler2DShadow', 'samplerCubeShadow', 'sampler2DArrayShadow', 'float', 'int')
  .map((type) => `precision highp ${type};`);
export const HEAD = `#version 300 es\n${PRECISIONS.join(' ')}\n`;
export const OLD_HEAD = 'precision highp float; precision highp int;\n';
export const COVER = `${HEAD}in vec3 position; void main() { gl_Position = vec4(position, 1); }`;
export const OLD_COVER =
  'attribute vec3 position; void main() { gl_Position = vec4(position, 1); }';

export function batch(cases, version = 300) {
  const isOld = version === 100;
  const functions = cases.map(
    ([, body, globals = ''], i) => `${globals}\nvec4 case${i}(vec4 v, int n) {\n${body}\n}`,
  );
  const calls = cases.map((_, i) => `if (row == ${i}) result = case${i}(v, n);`);
  const fragment = `${isOld ? OLD_HEAD : `${HEAD}out vec4 color;`}
${functions.join('\n')}
void main() {
  int row = int(gl_FragCoord.y) / 2, n = int(gl_FragCoord.x);
  float y = gl_FragCoord.y - float(2 * row), x = gl_FragCoord.x;
  vec4 v = vec4(x * 0.4375 - 1.671875, 1.296875 - x * 0.3125 + y * 0.1875, y * 0.6875 - x * 0.125 + 0.078125, 0.265625 + x * y * 0.125);
  vec4 result = vec4(0);
  ${calls.join('\n  else ')}
  ${isOld ? 'gl_FragColor' : 'color'} = result;
}`;
  const names = cases.map(([name]) => name);
  return { vertex: isOld ? OLD_COVER : COVER, fragment, width: 8, height: 2 * cases.length, names };
}

// prettier-ignore
const LANGUAGE = [
  ['macros', 'return vec4(TWICE(ADD(v.x, 1.0)), ADD(ADD(v.y, 1.0), (0.0, 2.0)), NONE(), SELF) + float(__VERSION__ + PICKED + GL_ES);',
    `#define ADD(a, b) ((a) + (b))\n#define TWICE(a) ADD(a, \\\n a)\n#define NONE() 4\nconst float SELF = 2.0;\n#define SELF (SELF + 1.0)
#if defined(ADD) && !defined NOTHING && (1 << 3) % 5 == 3 || NOTHING\n#define PICKED 1\n#elif 1\n#define PICKED 2\n#else\n#error no\n#endif`],
  ['line numbers', '#line 500\nreturn vec4(__LINE__, /* ü\n */ __LINE__, 0, 0);'],
  ['names that WGSL has', 'float let = v.x, fn = v.y, _ = v.z, f32 = 1.0, select = 2.0, min = 3.0; return vec4(let, fn + min, _ * select, loop(f32));', 'float loop(float var) { return var + 1.0; }'],
  ['shadowing', 'float x = v.x; { float x = x + 1.0, y = x; v.y = y; { int x = 2; v.z = float(x); } } return v + x;'],
  ['overloads and prototypes', 'return vec4(over(v.x), over(n), over(v.xy), over());',
    'float over(float); float over(int a) { return over(float(a)) + 1.0; } float over(vec2 a) { return a.y; } float over(void) { return 7.0; } float over(float a) { a *= 2.0; return a; }'],
  ['out and inout', 'float a[2] = float[](1.0, 2.0); int i = 0; swap(v.wx, a[i++]); swap(shared.zy, v.y); both(v.z, v.z); return v + vec4(a[0], i, shared.yz);',
    'vec3 shared = vec3(1, 2, 3); void swap(inout vec2 a, out float b) { b = a.x + shared.y; a = a.yx; } void both(inout float a, in float b) { a += 1.0; a *= b; }'],
  ['copy out at the end', 'return vec4(late(lateOne), lateOne, 0, 0);', 'float lateOne = 1.0; float late(inout float a) { a = 5.0; return lateOne; }'],
  ['structs', 'struct L { Outer o; int i; } l = L(Outer(Inner(v.xy, n > 3), float[](v.z, 1.0)), n); L m = l; m.o.list[n % 2] = 1.0; return vec4(l == m, l.o.inner != m.o.inner, m.o.inner.a.y, m.o.list[0]);',
    'struct Inner { vec2 a; bool b; }; struct Outer { Inner inner; float list[2]; };'],
  ['arrays', 'float[N] a = reversed(float[](v.x, v.y, v.z)), b = a; b[n % 3] = 0.0; return vec4(a[n % 3], a.length(), a == b, TABLE[n % 2].y + reversed(b)[0]);',
    'const int N = int(sqrt(4.0)) + ivec2(3, 1).y; const vec2 TABLE[] = vec2[](vec2(1, 2), vec2(3, 4)); float[N] reversed(float a[N]) { float t = a[0]; a[0] = a[2]; a[2] = t; return a; }'],
  ['swizzled assignment', 'v.zx = v.xy; v.wy *= 2.0; v.zyx.xy += vec2(1, 2); v.wzy[n % 3] = 9.0; v.yx[1]--; v[n % 4] += 1.0; v.xy *= mat2(1, 2, 3, 4); return v.abgr.stpq;'],
  ['assignments as values', 'float a, b; a = b = v.x; vec2 c = (v.zw = v.xy + 1.0); int i = n; int j = i++; j += ++i; return vec4(a + b, c.y, j, (i--, i -= 2, i));'],
  ['order of arguments', 'return vec4(tick(), tick(), tick() - tick(), tick());', 'float clock = 0.0; float tick() { return clock = clock * 2.0 + 1.0; }'],
  ['short circuits', 'int i = 0; bool a = n > 2 && ++i > 0, b = n > 4 || (i += 2) > 2, c = a ^^ (i++ > 1); float d = n > 5 ? float(i += 4) : n < 2 ? float(i--) : 0.5; return vec4(i, a || b && c, c, d);'],
  ['choices of matrices', 'mat2 m = n > 3 ? mat2(v) : mat2(2); return vec4(m);'],
  ['loops', 'int i = 0, s = 0; while (i++ < n) { if (i == 2) continue; s += i; } do { if (--i == 3) continue; s += 10; } while (i > 1); for (int j = 0, k = 9; j < k; j++, k -= 2) { if (j == n) continue; s += 100; } for (;;) if (++i > 4) break; while (bool more = i < 7) i++; return vec4(s, i, 0, 0);'],
  ['a loop that only returns', 'while (true) { v.x += 1.0; if (v.x > 3.0) return v; }'],
  ['a variable in a loop', 'for (int i = 0; i < 3; i++) { float a; if (i == 0) a = 1.0; else a = 2.0; v += a; } return v;'],
  ['switch', 'int s = 0; for (int i = 0; i < 2; i++) { switch (n + i) { case 0: s += 1; case 1: case 2: int t = 2; s += t; break; default: s += 4; case 5: t = 8; s += t; if (i == 0) continue; case 6: s += 16; } s *= 3; } switch (uint(n)) { case 1u: return vec4(1); case 2u: { s++; break; } } return vec4(s);'],
  ['unreachable code', 'if (n > 3) { return v; v *= 2.0; } else return -v; return v * 3.0;'],
  ['vector constructors', 'return vec4(vec3(v).z, float(v.yx), vec2(ivec3(v.x, v.yzw * 3.0).yz)) + vec4(bvec2(n, 0.0), uvec2(abs(v))) + vec4(n) + vec4(mat3(v.x));'],
  ['matrix constructors', 'mat3 a = mat3(v, v.wzy, n, true); mat4x2 b = mat4x2(a); mat2x3 c = mat2x3(v.xyz, v.yzw); return mat4(a) * v + vec4(b[3], b[2]) + vec4(mat2(c)) + mat4(v.x)[n % 4] + vec4(float(a));'],
  ['matrix operators', 'mat2 a = mat2(v), b = -a + 1.0; b = 2.0 - b / 4.0; b /= a + 5.0; b *= a; b++; b -= 3.0 / (a + 4.0); b[n % 2].y = 1.0; return vec4(b * 2.0 - a) + float(a == b);'],
  ['matrices that are not square', 'mat3x2 a = outerProduct(v.xy, v.yzw); mat2x3 b = transpose(a); return vec4(a * b) + vec4(v.xy * a, (a * v.xyz).y) + matrixCompMult(b, b)[1].xyzz;'],
  ['inverses', 'mat4 m = mat4(v, v.yzwx * v, v.zwxy, v.wxyz) + mat4(7); return inverse(m) * v + vec4(inverse(mat3(m)) * v.xyz, determinant(m) / 999.0) + vec4(inverse(mat2(m)));'],
  ['integers wrap', 'int a = 2147483647 + n; uint b = uint(n) - 3u; return vec4(a >> 20, b >> 24, (-b * 0x9e3779b9u) >> 16u, (0x7fffffff + 2) / 65536 + (-2147483648 >> 30) + 017);'],
  ['bits', 'ivec2 a = ivec2(n, 9) << 2 | 1; a ^= ~n & 6; a >>= uvec2(1, 0); a %= 7; return vec4(a, 12 & ivec2(n, 5)) + float(1 << n) + float(n < 3 == n > 1);'],
  ['angles', 'return sin(v) + cos(radians(v)) + tan(v * 0.3) + asin(v * 0.4) + acos(v * 0.4) + atan(v) + atan(v, v.wzyx) + degrees(v) * 0.01;'],
  ['hyperbolas', 'return sinh(v) + cosh(v) + tanh(v) + asinh(v) + acosh(v + 4.0) + atanh(v * 0.3);'],
  ['powers', 'vec4 a = abs(v) + 0.1; return pow(a, v) + exp(v) + log(a) + exp2(v) + log2(a) + sqrt(a) + inversesqrt(a);'],
  ['rounding', 'vec4 whole; vec4 part = modf(v * 3.0, whole.wzyx); return floor(v) + ceil(v) * 3.0 + trunc(v) * 7.0 + round(v) * 13.0 + roundEven(vec4(n) * 0.5) + fract(v) + part + whole * 17.0 + sign(v) + mod(v, 0.75) + mod(v, -v.wwww);'],
  ['ranges', 'return min(v, 0.5) + max(v, v.yzwx) + clamp(v, -0.5, 1.0) + step(0.2, v) + smoothstep(-1.0, 1.0, v) + smoothstep(1.0, 0.0, v.x) + mix(v, v.wzyx, 0.3) + mix(v, -v, lessThan(v, v.yzwx)) + vec4(clamp(ivec2(n, -n), -2, 3), min(uvec2(n), 4u)) + float(abs(n - 4) * sign(n - 2));'],
  ['geometry', 'vec3 a = normalize(v.xyz), b = normalize(v.wzy); return vec4(cross(a, b) + reflect(a, b) + refract(a, b, 1.2) + faceforward(a, b, v.yxw), length(v) + distance(v.xy, v.zw) + dot(v, v));'],
  ['geometry of scalars', 'return vec4(normalize(v.x) + length(v.y) + distance(v.x, v.y), dot(v.x, v.z) + reflect(v.x, 1.0), refract(v.x * 0.4, 1.0, 1.3), faceforward(v.x, v.y, v.z));'],
  ['relations', 'bvec4 a = greaterThanEqual(v, v.yzwx); return vec4(not(a)) + vec4(any(a), all(a.xy), equal(a.xy, a.zw)) * 2.0 + vec4(notEqual(ivec2(n), ivec2(1, 2)), lessThanEqual(uvec2(n), uvec2(3, 4))) * 4.0 + float(v.xy != v.zw);'],
  ['packing', 'return vec4(unpackHalf2x16(packHalf2x16(v.xy)) + unpackSnorm2x16(packSnorm2x16(v.zw)), unpackUnorm2x16(packUnorm2x16(v.xy))) + vec4(floatBitsToUint(v) >> 23) + intBitsToFloat(floatBitsToInt(v) ^ 0x400000) + uintBitsToFloat(0x3f800000u + uint(n << 20));'],
  ['infinity and NaN', 'const float far = 1.0 / 0.0; float list[2] = float[](-far, 1e39); return vec4(isinf(far * v.w), isinf(list[n % 2]), isnan(uintBitsToFloat(0x7fc00000u + uint(n))), min(far, v.x) + min(3.402823466e38, v.y) + 1e-46);'],
  ['folded functions', 'const vec3 a = normalize(vec3(1, 2, 3)), b = refract(a, vec3(0, 0, -1), 0.5) + reflect(a, a.zxy) + cross(a, a.yzx); const mat3 m = inverse(mat3(a, b, 1, 0, 2)) * transpose(outerProduct(a, b)); const vec2 c = unpackHalf2x16(packHalf2x16(vec2(0.1, -3e-6))) * vec2(1, 1e5) + unpackSnorm2x16(packSnorm2x16(vec2(-0.3, 2))); return vec4(m[n % 3] + b * m + smoothstep(0.0, 1.0, a) + mod(-a, 0.3), c[n % 2] + determinant(mat2(1, 2, 3, 4)) + roundEven(2.5) + atan(1.0, -2.0));'],
  ['derivatives under a branch', 'vec4 a = vec4(0); if (gl_FragCoord.x < 4.0) a = dFdx(v.xyzz) + dFdy(v.xyzz) * 8.0; return a + fwidth(v.y);'],
];

// prettier-ignore
const UNIFORMS = [
  ['plain uniforms', 'return vec4(u3, u1) + vec4(ui, ub) + um[n % 3].xyzz + vec4(um2[1], uu, ub.y ? 1 : 2);', 'uniform float u1; uniform vec3 u3; uniform ivec2 ui; uniform uint uu; uniform bvec2 ub; uniform mat3 um; uniform mat4x2 um2;'],
  ['arrays of uniforms', 'float copy[3] = weights; return vec4(weights[n % 3], copy[1], bones[n % 2][1][n % 4], flags[1]) + bones[1] * v;', 'uniform float weights[3]; uniform mat4 bones[2]; uniform bool flags[2];'],
  ['structs of uniforms', 'Light all[2] = lights; return vec4(lights[n % 2].color, power(lights[1])) + vec4(all[0].cone.edges[1], all[1].range, lights[n / 4].cone.edges[n % 2].y);',
    'struct Cone { int steps; vec2 edges[2]; }; struct Light { vec3 color; float range; float bias; vec2 shift; Cone cone; mat2 turn; }; uniform Light lights[2]; float power(Light l) { return l.bias + l.shift.y + l.turn[1].x + float(l.cone.steps); }'],
  ['blocks', 'return vec4(b3, b1) + vec4(named.list[n % 2], named.rows[1]) + vec4(named.rows * v.xyz, named.cone.edges[1]) + many[1].tint + columns[n % 2].xyzz + vec4(across[n % 2] * v.xy, 0);',
    'layout(std140) uniform Loose { float b1; vec3 b3; mat2x3 columns; layout(row_major) mat2x3 across[2]; }; layout(std140, row_major) uniform Named { vec2 list[2]; mat3x2 rows; Cone cone; } named; uniform Many { vec4 tint; } many[2];'],
];

/** The lookups that a type of sampler has, on the texture `name`. */
function lookups(type, name) {
  const [isCube, isLayered, isShadow] = [/Cube/, /Array/, /Shadow/].map((x) => x.test(type));
  const size = /2D(Shadow)?$/.test(type) ? 2 : 3;
  const axes = isLayered ? 2 : size;
  const cut = (text, count) => `(${text}).${'xyzw'.slice(0, count)}`;
  const p = cut('v * 0.37 + 0.413', size + isShadow);
  const projected = 'vec4(v.xyz * 0.73 + 0.821, 2)';
  const offset = cut('ivec3(1, -2, 3)', axes);
  const gradients = `${cut('vec3(0.25, 0, 0)', axes)}, ${cut('vec3(0, 0.125, 0)', axes)}`;
  const [hasOffset, hasProj] = [!isCube, !isCube && !isLayered];
  const hasLod = !isShadow || size === 2;
  const isFloat = type[0] === 's';
  const texel = cut('ivec3(n % 2, n / 2 % 2, n / 4)', size);
  return [
    `texture(${name}, ${p})`,
    isFloat && !(isShadow && isLayered) && `texture(${name}, ${p}, 1.0)`,
    hasLod && `textureLod(${name}, ${p}, 1.0)`,
    !isCube && `textureGrad(${name}, ${p}, ${gradients})`,
    hasOffset && !(isShadow && isLayered) && `textureOffset(${name}, ${p}, ${offset})`,
    hasOffset && hasLod && `textureLodOffset(${name}, ${p}, 0.0, ${cut('ivec3(7, -8, 0)', axes)})`,
    hasOffset && `textureGradOffset(${name}, ${p}, ${gradients}, ${offset})`,
    hasProj && `textureProj(${name}, ${projected})`,
    hasProj && !isShadow && size === 2 && `textureProj(${name}, ${projected}.xyw)`,
    hasProj && `textureProjLodOffset(${name}, ${projected}, 1.0, ${offset})`,
    hasProj && `textureProjGrad(${name}, ${projected}, ${gradients})`,
    !isCube && !isShadow && `texelFetch(${name}, ${texel}, 0)`,
    !isCube &&
      !isShadow &&
      `texelFetchOffset(${name}, ${texel}, 0, ${cut('ivec3(1, 2, 0)', axes)})`,
    `textureSize(${name}, 0).xyyx`,
  ]
    .filter(Boolean)
    .map((call, i) => [call, `return vec4(${call});`, i ? '' : `uniform ${type} ${name};`]);
}

const bothWays = (...types) =>
  types.flatMap((entry) => {
    const [type, word = ''] = entry.split(' ');
    return ['plain', 'flip'].flatMap((way) => lookups(type, `${way}_${type}${word}`));
  });

// prettier-ignore
const SAMPLER_ARGUMENTS = [
  ['samplers as arguments', 'return twice(first, v.xy) + twice(flipSecond, v.zw);', 'uniform sampler2D first, flipSecond; vec4 once(sampler2D s, vec2 p) { return textureLod(s, p, 0.0); } vec4 twice(sampler2D s, vec2 p) { return once(s, p) + once(first, p.yx); }'],
  ['samplers in structs and arrays', 'return tint(layers[1], v.xy) + last(maps, v.xy) + once(layers[0].map, v.zw) * layers[0].gain + once(only.map, v.xy);',
    'struct Layer { float gain; sampler2D map; vec2 shift; }; uniform Layer layers[2]; uniform sampler2D maps[2]; uniform struct Only { sampler2D map; } only; vec4 tint(Layer l, vec2 p) { return once(l.map, p + l.shift) * l.gain; } vec4 last(sampler2D all[2], vec2 p) { return once(all[1], p); }'],
];

// prettier-ignore
const OLD = [
  ['functions that version 300 has', 'return vec4(transpose(mat2(v))[0], round(v.x), abs(n));', 'mat2 transpose(mat2 m) { return mat2(m[0].x, m[1].x, m[0].y, m[1].y); } float round(float x) { return x + 1.0; } int abs(int x) { return 3; }'],
  ['words that version 300 has', 'float uint = v.x, layout = 2.0, texture = 3.0; return vec4(uint, layout, texture, __VERSION__);'],
  ['globals from uniforms', 'return vec4(derived, start, 0, 0);', 'uniform float gain; float start = gain * 2.0; float derived = start + 1.0;'],
  ['old lookups', 'vec4 p = v * 0.05 + 0.4; return texture2D(flipMap, p.xy) + texture2DProj(flipMap, p.xyw + 1.0) + texture2D(flipMap, p.xy, 0.5) + textureCube(cube, p.xyz + vec3(0, 0, 2));', 'uniform sampler2D flipMap; uniform samplerCube cube;'],
  ['samplers by a loop variable', 'vec4 sum = vec4(0); for (int i = 0; i < 3; i++) sum = sum * 2.0 + texture2D(list[i], v.xy * 0.05 + 0.4) + read(list[i], v.zw * 0.05); return sum;', 'uniform sampler2D list[3]; vec4 read(sampler2D s, vec2 p) { return texture2D(s, p + 0.3); }'],
];

const vertexOf = (globals, body) =>
  `${HEAD}in vec3 position; ${globals} void main() { gl_Position = vec4(position, 1); ${body} }`;
const fragmentOf = (globals, body) => `${HEAD}${globals} void main() { ${body} }`;
const VARYINGS = (way) =>
  `struct Pair { vec2 a; float b; }; ${way} mat3 turn; ${way} float list[3]; ${way} Pair pair; flat ${way} ivec2 whole; flat ${way} float still; centroid ${way} vec3 inner; ${way} vec4 unread;`;
const MANY = (way) =>
  Array.from({ length: 15 }, (_, i) => `${way} vec3 a${i}; ${way} float b${i};`).join('');

/** Whole programs, by what they show. */
// prettier-ignore
export const PROGRAMS = {
  'statements, operators and functions': batch(LANGUAGE),
  'uniforms and blocks': batch(UNIFORMS),
  'samplers as values': batch(SAMPLER_ARGUMENTS),
  'version 100': batch(OLD, 100),
  'float textures': { ...batch(bothWays('sampler2D', 'sampler3D', 'sampler2DArray', 'samplerCube')), tolerance: 0.02 },
  'depth textures': { ...batch(bothWays('sampler2DShadow', 'sampler2DArrayShadow', 'samplerCubeShadow', 'sampler2D Depth')), tolerance: 0.02 },
  'integer textures': batch(bothWays('isampler2D', 'usampler2D Mirror', 'usampler3D', 'isampler2DArray', 'usamplerCube')),
  'varyings': {
    vertex: vertexOf(`${VARYINGS('out')} invariant gl_Position;`, 'vec3 p = position; turn = outerProduct(p, p.yxz + 1.0); list = float[](p.x, p.y, 3.0); pair = Pair(p.yx, p.x * 2.0); whole = ivec2(-7, gl_InstanceID); still = 0.3; inner = p; unread = vec4(1); gl_Position *= 2.0 + p.x * 0.25;'),
    fragment: fragmentOf(`${VARYINGS('in')} out vec4 color;`, 'color = vec4(turn * inner, list[int(gl_FragCoord.x) % 3]) + vec4(pair.a, pair.b, still) + vec4(whole, 0, 0);'),
  },
  'thirty varyings in fifteen vectors': {
    vertex: vertexOf(MANY('out'), Array.from({ length: 15 }, (_, i) => `a${i} = position * ${i}.0; b${i} = position.y + ${i}.0;`).join('')),
    fragment: fragmentOf(`${MANY('in')} out vec4 color;`, `color = vec4(0); ${Array.from({ length: 15 }, (_, i) => `color = color.yzwx * 0.5 + vec4(a${i}, b${i});`).join('')}`),
  },
  'attributes and lookups in the vertex stage': {
    vertex: vertexOf('in mat2 turn; in vec4 wide; in float narrow; in uvec2 whole; in vec4 unfed; uniform sampler2D flipMap; out vec4 sum;', 'sum = vec4(turn) + wide + narrow + vec4(whole, gl_VertexID, 0) + unfed + texture(flipMap, wide.xy);'),
    fragment: fragmentOf('in vec4 sum; out vec4 color;', 'color = sum;'),
    tolerance: 0.02,
  },
  'window coordinates, clipping and facing': {
    vertex: vertexOf('', 'gl_Position.z = position.x * 0.9 + position.y * 0.7; gl_Position *= 2.0 + position.y * 0.25;'),
    fragment: fragmentOf('out vec4 color;', 'color = gl_FragCoord + float(gl_FrontFacing) + gl_DepthRange.diff;'),
  },
  'depth, discard and several outputs': {
    vertex: COVER,
    fragment: fragmentOf('layout(location = 1) out vec4 second[1]; layout(location = 0) out vec4 first; void drop(float x) { for (int i = 0; i < 4; i++) { if (x > 6.0) discard; if (x < 6.0) break; } }', 'drop(gl_FragCoord.x); gl_FragDepth = gl_FragCoord.y / 8.0; first = vec4(1, 2, 3, 4); second[0] = gl_FragCoord;'),
    depth: 0.6,
  },
  'gl_FragData': { vertex: OLD_COVER, fragment: `${OLD_HEAD}void main() { gl_FragData[0] = gl_FragCoord; }` },
  'points': {
    vertex: `${HEAD}out float id; void main() { id = float(gl_VertexID + 1); gl_Position = vec4(id * 0.5 - 1.0, id * 0.5 - 1.0, id * 0.75 - 1.0, 1) * id; gl_PointSize = id * 2.0; }`,
    fragment: fragmentOf('in float id; out vec4 color;', 'color = vec4(gl_PointCoord, id, gl_FrontFacing);'),
    points: true, width: 16, height: 8,
  },
};

/** Cases that each make a program alone. */
export const SMALL_CASES = [
  ...LANGUAGE,
  ...UNIFORMS.slice(0, 3),
  SAMPLER_ARGUMENTS[0],
  ['samplers', SAMPLER_ARGUMENTS[1][1], SAMPLER_ARGUMENTS.map((one) => one[2]).join('\n')],
];
