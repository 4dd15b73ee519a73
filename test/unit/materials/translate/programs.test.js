import assert from 'node:assert/strict';
import { COVER, HEAD, OLD_COVER, OLD_HEAD, PROGRAMS } from './cases.js';
import { createHost } from './host.js';
import { analyzeProgram, printProgram, translate, useDawn } from './support.js';

const shade = (body, globals = '') => ({
  vertex: COVER,
  fragment: `${HEAD}out vec4 color; uniform float x; uniform int n;\n${globals}\nvoid main() { ${body} }`,
});

describe('GLSL translated to WGSL', () => {
  const complaint = useDawn();

  for (const [name, program] of Object.entries(PROGRAMS)) {
    it(`is valid for ${name}`, async () => assert.equal(await complaint(translate(program)), ''));
  }

  const assertValid = async (program) => assert.equal(await complaint(translate(program)), '');

  it('is checked by a Dawn that does refuse bad constants', async () => {
    const code = 'fn f(x: i32) -> i32 { return x / 0i; }';
    assert.match(await complaint({ vertexShader: '', fragmentShader: code }), /division by zero/);
  });

  // prettier-ignore
  const refusedByWgsl = {
    'constants that are no numbers': 'color = vec4(1.0 / 0.0, pow(-1.0, .5), sqrt(-1.0), 1e38 * 1e38) + normalize(vec3(0)).xyzz + vec4(ivec2(1e20, x), log(0.0), 0.0 / 0.0);',
    'integer division by zero': 'int a = n / 0 + n % (1 - 1) + n / (n, 0) + n / int(false && n > 0) + 1 / 0 + (-2147483648 / -1); color = vec4(ivec4(a) / ivec4(1, 0, 1, 1));',
    'edges that are equal or reversed': 'color = vec4(smoothstep(1.0, 1.0, x), clamp(x, 1.0, 0.0), clamp(ivec2(n), ivec2(0, 5), ivec2(3)));',
    'long shifts': 'color = vec4(n << 32, n >> -1, 1 << 31 << 1, 3u << 40);',
    'operators without brackets': 'color = vec4(n < 1 == n > 2 && x < 1.0 || x > 2.0, n << 1 + 1 & 3 | 4 ^ n, - -x, ~-n);',
    'an endless loop': 'color = vec4(1); for (;;) {} while (true) continue; do {} while (true);',
    'values that nothing reads': 'x; x + 1.0; sin(x); vec4(x), color.x++; (color.y = 1.0) + 2.0; n > 0 && color.z++ > 0.0; float[2](x, color.w--).length();',
    'an empty switch': 'switch (n) {} switch (3) { default:; }',
  };
  for (const [name, body] of Object.entries(refusedByWgsl)) {
    it(`is valid for ${name}`, () => assertValid(shade(body)));
  }

  it('is valid for a function that does not always return', () =>
    assertValid(shade('color = f();', 'vec4 f() { if (x > 0.0) return vec4(x); }')));

  it('is valid for names with underscores and pasted tokens', () =>
    assertValid(
      shade(
        'float __a = x, JOIN(b_, _c) = JOIN(1, .5), JOIN(, d) = 1.0; d JOIN(+, =) b__c; color = vec4(__a, d, 0, 0);',
        '#define JOIN(a, b) a ## b',
      ),
    ));

  it('is valid for samplers that are chosen at run time, through arguments and structs', () =>
    assertValid(
      shade(
        'int i = n; color = outer(layers[i++]) + outer(layers[1]) + vec4(textureSize(layers[n].maps[i], 0), 0, 0);',
        `struct Layer { sampler2D maps[2]; float gain; }; uniform Layer layers[3];
        vec4 inner(sampler2D s) { return texture(s, vec2(x)); }
        vec4 outer(Layer l) { l.gain *= 2.0; return inner(l.maps[n]) * l.gain; }`,
      ),
    ));

  it('is valid for the extensions of version 100', () => {
    const names = [
      'OES_standard_derivatives',
      'EXT_shader_texture_lod',
      'EXT_draw_buffers',
      'EXT_frag_depth',
    ];
    return assertValid({
      vertex: `#extension GL_ANGLE_multi_draw : require
        uniform sampler2D map; void main() { gl_Position = texture2DLod(map, vec2(gl_DrawID), 1.0); }`,
      fragment: `${names.map((name) => `#extension GL_${name} : require\n`).join('')}${OLD_HEAD}uniform sampler2D map;
        void main() { vec2 p = gl_PointCoord; gl_FragDepthEXT = fwidth(p.x);
        gl_FragData[0] = texture2DLodEXT(map, p, 1.0); gl_FragData[2] = texture2DGradEXT(map, p, dFdx(p), dFdy(p)); }`,
    });
  });

  it('is the same for a file with a byte-order mark and any line ends', () => {
    const { vertex, fragment } = PROGRAMS['statements, operators and functions'];
    for (const end of ['\r\n', '\r']) {
      const saved = `\uFEFF${fragment.replaceAll('\n', end)}`;
      assert.deepEqual(translate({ vertex, fragment: saved }), translate({ vertex, fragment }));
    }
  });

  it('is the same each time that a program is printed', () => {
    for (const { vertex, fragment } of Object.values(PROGRAMS)) {
      const program = analyzeProgram(vertex, fragment);
      const print = () => printProgram(program, createHost(program));
      assert.deepEqual(print(), print());
    }
  });

  it('holds only what main reaches', () => {
    const globals = 'float spare = 1.0; float idle() { return spare; } float busy() { return x; }';
    const { fragmentShader } = translate(shade('color = vec4(busy());', globals));
    assert.match(fragmentShader, /busy/);
    assert.doesNotMatch(fragmentShader, /idle|spare/);
  });

  it('leaves a loop after a discard, as WGSL would run on', () => {
    const fragment = `${OLD_HEAD}void main() { for (;;) discard; }`;
    assert.match(translate({ vertex: OLD_COVER, fragment }).fragmentShader, /discard;\s+return;/);
  });

  it('keeps an invariant position', () => {
    assert.match(translate(PROGRAMS.varyings).vertexShader, /@invariant @builtin\(position\)/);
    assert.doesNotMatch(translate(shade('')).vertexShader, /@invariant/);
  });
});
