import assert from 'node:assert/strict';
import { COVER, HEAD } from './cases.js';
import { FAULTS } from './faults.js';
import { translate, useDawn } from './support.js';

const times = (count, write, separator = '') =>
  Array.from({ length: count }, (_, i) => write(i)).join(separator);
const shade = (body, globals = '') => ({
  vertex: COVER,
  fragment: `${HEAD}out vec4 color; uniform float x; uniform int n;\n${globals}\nvoid main() { float f = x; ${body}\ncolor = vec4(f); }`,
});

describe('a faulty shader', () => {
  for (const { vertex, fragment, stage, line, reason } of FAULTS) {
    it(`is refused because ${reason}`, () => {
      const message = `The ${stage} shader, line ${line}: ${reason}`;
      const expected = { code: 'SHADER_COMPILE', stage, line, reason, message };
      assert.throws(() => translate({ vertex, fragment }), expected);
    });
  }

  it('is blamed on its physical line, whatever comes before', () => {
    const lines = [
      ...HEAD.trim().split('\n'),
      ...[
        '#line 900',
        '/* a',
        'b */ #define BAD \\',
        '  nothing',
        '#if 0',
        'any $ text',
        '#endif',
        '// c \\',
        'd',
      ],
      ...['void main() { flo\\', 'at f = /*', '*/ 1.0 + \\', ' BAD; }'],
    ];
    for (const end of ['\n', '\r\n', '\r']) {
      const expected = { line: lines.length, reason: '"nothing" is not declared.' };
      assert.throws(() => translate({ vertex: COVER, fragment: lines.join(end) }), expected);
    }
  });

  it('is refused if the versions of its stages differ', () => {
    assert.throws(
      () => translate({ vertex: COVER, fragment: 'void main() {}' }),
      /100 here, but 300/,
    );
  });
});

describe("the GLSL front end's limits", () => {
  const complaint = useDawn();
  const nest = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);
  const chain = (count, write) => times(count, (i) => write(i + 1, i), '\n');

  // Each has a size that must work, and one that must be refused for the reason given.
  // prettier-ignore
  const shapes = {
    'source': [(k) => shade(`//${'-'.repeat(k)}`), 3990000, 4000000, /characters in a shader/],
    'a name': [(k) => shade(`float ${'a'.repeat(k)};`), 1024, 1025, /characters in a name/],
    'brackets': [(k) => shade(`f = ${nest(k, '(f * ', 'x', ')')};`), 120, 50000, /nested brackets/],
    'calls in calls': [(k) => shade(`f = ${nest(k, 'vec2(sin(', 'x', '), 1).x')};`), 60, 50000, /nested brackets/],
    'signs': [(k) => shade(`f = ${'- '.repeat(k)}x;`), 120, 50000, /nested brackets/],
    'a sum': [(k) => shade(`f = x${' + f'.repeat(k)};`), 500, 5000, /chained operations/],
    'conditions in a row': [(k) => shade(`if (x > 0.0${' && f++ > 1.0'.repeat(k)}) f = 0.0;`), 500, 5000, /chained operations/],
    'swizzles': [(k) => shade(`color${'.wzyx'.repeat(k)} = color${'.yzwx'.repeat(k)};`), 500, 50000, /chained operations/],
    'choices': [(k) => shade(`f = ${times(k, (i) => `n == ${i} ? x : `)}f;`), 120, 5000, /nested brackets/],
    'choices with side effects': [(k) => shade(`f = ${times(k, (i) => `n == ${i} ? f++ : `)}f;`), 55, 120, /nested branches/],
    'blocks': [(k) => shade(nest(k, '{', 'f++;', '}')), 64, 50000, /nested blocks/],
    'branches': [(k) => shade(nest(k, 'if (f > x) {', `f = ${nest(100, 'sin(f + ', 'x', ')')};`, '}')), 40, 50000, /nested blocks/],
    'loops': [(k) => shade(nest(k, 'for (; f < x; f++) ', 'f++;', '')), 40, 64, /nested branches/],
    'switches': [(k) => shade(nest(k, 'switch (n) { case 0: f++; default: ', 'f++;', '}')), 12, 64, /nested branches/],
    'cases': [(k) => shade(`switch (n) { ${times(k, (i) => `case ${i}: f++; `)} }`), 1000, 20000, /cases/],
    '#if': [(k) => shade('', nest(k, '#if 1\n', '', '#endif\n')), 256, 50000, /nested #if/],
    'brackets in #if': [(k) => shade('', `#if ${nest(k, '(', '1', ')')}\n#endif`), 120, 50000, /nested brackets/],
    'macros in macros': [(k) => shade(`f = M${k};`, `#define M0 x\n${chain(k, (a, b) => `#define M${a} M${b}`)}`), 250, 5000, /nested macros/],
    'macros in arguments': [(k) => shade(`f = ${nest(k, 'M(', 'x', ')')};`, '#define M(a) a'), 250, 50000, /nested macros|tokens from macros/],
    'macros that double': [(k) => shade(`M${k}`, `#define M0\n${chain(k, (a, b) => `#define M${a} M${b} M${b}`)}`), 14, 60, /tokens from macros/],
    'a chain of calls': [(k) => shade(`f = f${k}();`, `float f0() { return x; }${chain(k, (a, b) => `float f${a}() { return f${b}(); }`)}`), 250, 5000, /nested calls/],
    'an array': [(k) => shade(`float a[${k}]; f = a[n];`), 16384, 2000000000, /elements in an array/],
    'a value': [(k) => shade('f = a[n][0].x;', `uniform mat4 a[${k}];`), 4096, 4097, /numbers in a value/],
    'structs': [(k) => shade(`S${k} s;`, `struct S1 { int a; };${chain(k - 1, (a) => `struct S${a + 1} { S${a} a; };`)}`), 4, 5, /nested structs/],
    'copies of functions': [(k) => shade(`f = f${k}(${times(12, (i) => `s[${i}]`, ',')});`, `uniform sampler2D s[12];${times(k + 1, (i) => {
      const call = (order) => `f${i - 1}(${[...order].map((c) => `p${c}`)})`;
      return `float f${i}(${[...'0123456789ab'].map((c) => `sampler2D p${c}`)}) { return ${i ? `${call('123456789ab0')} + ${call('1023456789ab')}` : 'texture(p0, vec2(x)).x'}; }`;
    })}`), 5, 40, /copies of functions/],
    'printed text': [(k) => shade('f += M;'.repeat(k), `float ${'a'.repeat(1000)};\n#define M ${times(100, () => 'a'.repeat(1000), '+')}`), 2, 1000, /characters of WGSL/],
    'varyings': [(k) => ({ vertex: `${HEAD}out vec4 v[${k}]; void main() {}`, fragment: shade('f = v[n].x;', `in vec4 v[${k}];`).fragment }), 15, 16, /vectors of varyings/],
  };
  for (const [name, [make, fits, tooMuch, reason]] of Object.entries(shapes)) {
    it(`take ${fits} for ${name}, and refuse ${tooMuch}`, async () => {
      assert.equal(await complaint(translate(make(fits))), '');
      assert.throws(() => translate(make(tooMuch)), { code: 'SHADER_LIMIT', reason });
    });
  }

  it('do not hold for what is long but flat', async () => {
    const branches = times(2000, (i) => `if (n == ${i}) f++;`, ' else ');
    const commas = times(5000, () => 'f++', ',');
    const sum = `#if 1${' + 1'.repeat(5000)}\n#endif`;
    assert.equal(await complaint(translate(shade(`${branches} ${commas};`, sum))), '');
  });
});
