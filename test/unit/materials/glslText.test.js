import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildForWebGL } from '../../../src/materials/glsl/buildForWebGL.js';
import { expandIncludes, TextFault } from '../../../src/materials/glsl/includes.js';
import { MAPS, readLayers, readSurfaceMaps } from '../../../src/materials/glsl/maps.js';
import { Recent } from '../../../src/materials/glsl/Recent.js';
import { findBlock } from '../../../src/materials/glsl/uniformBlocks.js';
import { unrollLoops } from '../../../src/materials/glsl/unroll.js';
import {
  Color,
  Matrix3,
  ShaderMaterial,
  Uniform,
  UniformsGroup,
  Vector2,
  Vector4,
} from '../../../src/index.js';

const wordsIn = (text) => text.split(/\s+/).filter(Boolean).join(' ');
const loop = (header, body) =>
  `#pragma unroll_loop_start\nfor (${header}) {${body}}\n#pragma unroll_loop_end`;
const unrolled = (source, macros = {}) =>
  unrollLoops(expandIncludes(source, {}), (name) => macros[name]);

describe('#include', () => {
  it('gives each line the place where it was written, however the text was saved', () => {
    // A chunk may include only later ones. Each plain line spells out its own place.
    const entry = fc.oneof(fc.constantFrom('line', 'comment', 'loop'), fc.nat(3));
    const texts = fc.array(fc.array(entry, { maxLength: 5 }), { minLength: 1, maxLength: 4 });
    const saved = fc.tuple(fc.constantFrom('\n', '\r\n', '\r'), fc.constantFrom('', '\uFEFF'));
    const property = fc.property(texts, saved, (lists, [end, mark]) => {
      const write = (list, index) => {
        const lines = [];
        const here = () => `at_${index}_${lines.length + 1}`;
        for (const item of list) {
          if (item === 'line') lines.push(`${here()} // #include <none>`);
          else if (item === 'comment') lines.push('/* größer', '#include <none> */');
          else if (item === 'loop') {
            lines.push('#pragma unroll_loop_start', 'for (int i = 0;', 'i < 2; i++) {');
            lines.push(here());
            lines.push('}', '#pragma unroll_loop_end');
          } else if (index + item + 1 < lists.length)
            lines.push(`  #include <${index + item + 1}>`);
        }
        return mark + lines.join(end);
      };
      const [source, ...rest] = lists.map(write);
      const chunks = Object.fromEntries(rest.map((text, i) => [i + 1, text]));
      const { text, origins } = unrollLoops(expandIncludes(source, chunks), () => undefined);
      const count = (index) =>
        lists[index].reduce((sum, item) => {
          if (typeof item === 'string') return sum + { line: 1, comment: 0, loop: 2 }[item];
          return sum + (index + item + 1 < lists.length ? count(index + item + 1) : 0);
        }, 0);
      assert.equal(text.match(/at_/g)?.length ?? 0, count(0));
      text.split('\n').forEach((line, i) => {
        if (line.trim())
          assert.equal(line.trim(), `at_${origins[i].chunk || 0}_${origins[i].line}`);
      });
    });
    fc.assert(property, { seed: 14 });
  });

  it('keeps what a patch has put behind it on the same line', () => {
    const { text } = expandIncludes('#include <a> #include <a>x = 1;', { a: '#endif' });
    assert.equal(text, '#endif\n#endif\nx = 1;');
  });

  it('lets a directive go on after a comment of several lines', () => {
    const { text } = expandIncludes('#define A /* one\ntwo */ 3\nA', {});
    assert.equal(wordsIn(text.replaceAll('\\\n', '').split('\n')[0]), '#define A 3');
  });

  it('takes no name that every object has for a chunk', () => {
    assert.throws(() => expandIncludes('#include <constructor>', {}), /no chunk <constructor>/);
    assert.throws(() => expandIncludes('\n#include "a.glsl"', {}), /as #include <name>/);
  });

  it('refuses chunks that lie too deep, or that multiply past the limit of size', () => {
    const chain = (length, body) =>
      Object.fromEntries(
        Array.from({ length }, (_, i) => [i, i + 1 < length ? body(i + 1) : 'end']),
      );
    const once = (next) => `#include <${next}>`;
    assert.equal(expandIncludes(once(0), chain(32, once)).text, 'end');
    assert.throws(() => expandIncludes(once(0), chain(33, once)), {
      code: 'SHADER_LIMIT',
      message: /32 deep/,
    });
    const twice = (next) => `${once(next)}\n${once(next)}`;
    assert.throws(() => expandIncludes(once(0), chain(30, twice)), { code: 'SHADER_LIMIT' });
    assert.throws(() => expandIncludes('x'.repeat(4_000_001), {}), { code: 'SHADER_LIMIT' });
  });

  it('throws nothing but its own faults, whatever the text', () => {
    const pieces = [
      '#include',
      ' <a>',
      '<b>',
      '\n',
      '/*',
      '*/',
      '//',
      '\\',
      '{',
      '}',
      '[ i ]',
      '#line 3',
    ];
    pieces.push(
      '#pragma unroll_loop_start',
      '#pragma unroll_loop_end',
      'for (int i = 0; i < 3; i++)',
    );
    const text = fc
      .array(fc.constantFrom(...pieces), { maxLength: 30 })
      .map((list) => list.join(''));
    const property = fc.property(text, text, (source, a) => {
      try {
        const { text, origins } = unrollLoops(expandIncludes(source, { a }), () => 2);
        assert.equal(text.split('\n').length, origins.length);
      } catch (error) {
        if (!(error instanceof TextFault)) throw error;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('loop unrolling', () => {
  it('numbers each copy, with bounds from numbers or macros', () => {
    const source = loop('int i = 1; i < COUNT; i ++', 'a[i] += b[ i ] * UNROLLED_LOOP_INDEX;');
    assert.equal(
      wordsIn(unrolled(source, { COUNT: 3 }).text),
      'a[ 1 ] += b[ 1 ] * 1; a[ 2 ] += b[ 2 ] * 2;',
    );
    assert.equal(wordsIn(unrolled(source, { COUNT: 0 }).text), '');
  });

  it('leaves a loop whose bounds it cannot know', () => {
    for (const header of [
      'int i = 0; i < count; i++',
      'int i = 0; i <= 2; i++',
      'int i = 9007199254740992; i < 9007199254740994; i++',
    ]) {
      assert.equal(unrolled(loop(header, 'f(i);')).text, loop(header, 'f(i);'));
    }
  });

  it('refuses a loop that would pass the limit of size', () => {
    assert.throws(() => unrolled(loop('int i = 0; i < 2000000000; i++', '')), {
      code: 'SHADER_LIMIT',
    });
  });
});

describe('a uniforms group', () => {
  const layOut = (...uniforms) => {
    const group = Object.assign(new UniformsGroup().setName('G'), { uniforms });
    return [...findBlock('G')({ material: { uniformsGroups: [group] } })];
  };
  const of = (...values) => values.map((value) => new Uniform(value));

  it('is laid out by std140', () => {
    assert.deepEqual(
      layOut(...of(1, new Vector2(2, 3), new Color(4, 5, 6), true)),
      [1, 0, 2, 3, 4, 5, 6, 1],
    );
    assert.deepEqual(
      layOut(...of(9), of(1, 2), ...of(3)),
      [9, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0],
    );
    assert.deepEqual(
      layOut(...of(new Matrix3().makeScale(2, 3), new Vector4(4, 5, 6, 7))),
      [2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 0, 4, 5, 6, 7],
    );
    assert.deepEqual(layOut(...of(1, new Float32Array(400).fill(2))), [
      1,
      0,
      0,
      0,
      ...Array(400).fill(2),
    ]);
  });

  it('is cloned with its material', () => {
    const group = new UniformsGroup()
      .setName('G')
      .add(new Uniform(new Vector2(1, 2)))
      .add(of(3));
    const [copy] = new ShaderMaterial({ uniformsGroups: [group] }).clone().uniformsGroups;
    group.uniforms[0].value.x = 9;
    group.remove(group.uniforms[1]);
    assert.deepEqual([copy.name, copy.uniforms], ['G', [...of(new Vector2(1, 2)), of(3)]]);
    assert.equal(group.uniforms.length, 1);
  });
});

describe('the cache of recent texts', () => {
  it('makes a value again only if 32 others came since its last use', () => {
    const property = fc.property(
      fc.array(fc.nat(40), { minLength: 100, maxLength: 200 }),
      (keys) => {
        const cache = new Recent();
        keys.forEach((key, i) => {
          let isMade = false;
          assert.equal(
            cache.get(`${key}`, () => ((isMade = true), key)),
            key,
          );
          const last = keys.slice(0, i).lastIndexOf(key);
          assert.equal(isMade, last < 0 || new Set(keys.slice(last + 1, i)).size >= 32);
        });
      },
    );
    fc.assert(property, { seed: 8, numRuns: 30 });
  });
});

describe('the outputs of a fragment shader', () => {
  it('are counted with arrays whose length is a number, a macro or a constant', () => {
    const countOf = (code) => {
      const stage = { head: '', body: code, code, words: new Set() };
      const text = { vertex: stage, fragment: stage };
      return buildForWebGL({ text, watch: () => false, finish: (parts) => parts }).outputCount;
    };
    const array = (length) => `layout(location = 1) out vec4 colors[${length}];`;
    assert.equal(countOf(array(2)), 3);
    assert.equal(countOf(`#define MORE 3\n${array('MORE')}`), 4);
    assert.equal(countOf(`const int more = 2; ${array('more')} void f() { int more = 5; }`), 3);
  });
});

describe("the key of a material's maps", () => {
  it('changes with each map, its channel and its layer', () => {
    const keys = new Set(['0 0']);
    const note = (material, label) => {
      const key = `${readSurfaceMaps(material)} ${readLayers(material)}`;
      assert.ok(!keys.has(key), label);
      keys.add(key);
    };
    const layers = new Set(Object.values(MAPS).flatMap(({ layer }) => layer ?? []));
    for (const layer of layers) note({ [layer]: 0.5 }, layer);
    for (const [name, { layer = 'none' }] of Object.entries(MAPS)) {
      for (const channel of [0, 1, 2, 3])
        note({ [name]: { isTexture: true, channel }, [layer]: 1 }, name);
    }
  });
});
