import assert from 'node:assert/strict';
import { COVER, HEAD, OLD_COVER, OLD_HEAD } from './cases.js';
import { analyzeProgram } from './support.js';

const analyze = (globals, body) =>
  analyzeProgram(COVER, `${HEAD}out vec4 color; ${globals} void main() { ${body} }`);
const offsets = ({ leaves }) =>
  Object.fromEntries(leaves.map(({ name, offset }) => [name, offset]));

describe('the reflection of a GLSL program', () => {
  it('lays a block out by std140', () => {
    // The example of ARB_uniform_buffer_object, whose offsets in bytes are four times these.
    const { blocks } = analyze(
      `struct F { int d; bvec2 e; }; struct O { uvec3 j; vec2 k; float l[2]; vec2 m; mat3 n[2]; };
      uniform Example { float a; vec2 b; vec3 c; F f; float g; float h[2]; mat2x3 i; O o[2]; };`,
      'color.x = a;',
    );
    assert.deepEqual(offsets(blocks[0]), {
      ...{ a: 0, b: 2, c: 4, 'f.d': 8, 'f.e': 10, g: 12, h: 16, i: 24 },
      ...{ 'o[0].j': 32, 'o[0].k': 36, 'o[0].l': 40, 'o[0].m': 48, 'o[0].n': 52 },
      ...{ 'o[1].j': 76, 'o[1].k': 80, 'o[1].l': 84, 'o[1].m': 92, 'o[1].n': 96 },
    });
    assert.deepEqual([blocks[0].name, blocks[0].rows], ['Example', 30]);
  });

  it('gives samplers no room in a struct, and lists those that are read', () => {
    const { uniforms, samplers } = analyze(
      `struct L { float a; sampler2D map; float b; }; uniform L layers[2]; uniform float weights[3];
      uniform usampler3D cells; uniform samplerCube idle; uniform float unused;
      ivec2 size(L l) { return textureSize(l.map, 0); } float never() { return unused; }`,
      'color = texture(layers[1].map, vec2(size(layers[0]))) * weights[1] + vec4(texelFetch(cells, ivec3(0), 0));',
    );
    assert.deepEqual(
      uniforms.map(({ name, rows }) => [name, rows]),
      [
        ['layers', 2],
        ['weights', 3],
      ],
    );
    assert.deepEqual(offsets(uniforms[0]), {
      'layers[0].a': 0,
      'layers[0].b': 1,
      'layers[1].a': 4,
      'layers[1].b': 5,
    });
    assert.deepEqual(uniforms[0].leaves[3].path, [1, 'b']);
    assert.equal(uniforms[1].leaves[0].count, 3);
    const uses = samplers.map(({ name, type, sampled, fetched }) => [name, type, sampled, fetched]);
    assert.deepEqual(uses.sort(), [
      ['cells', 'usampler3D', false, true],
      ['layers[0].map', 'sampler2D', false, false],
      ['layers[1].map', 'sampler2D', true, false],
    ]);
  });

  it('lists what each stage takes and gives', () => {
    const program = analyzeProgram(
      `${HEAD}layout(location = 3) in mat3x2 m; in float idle; uniform float both; flat out int a[2]; out float dropped;
      void main() { gl_Position.x = m[0].x * both; a[0] = gl_InstanceID; dropped = 1.0; }`,
      `${HEAD}flat in int a[2]; in float dropped; uniform float both; layout(location = 2) out uvec2 ids[2];
      void main() { if (both > 0.0) discard; ids[1] = uvec2(a[0]); }`,
    );
    assert.deepEqual(program.attributes, [
      { name: 'm', type: 'mat3x2', location: 3, kind: 'f32', size: 2, columns: 3 },
    ]);
    assert.deepEqual(program.varyings, [
      { name: 'a', type: 'int', count: 2, interpolation: 'flat' },
    ]);
    assert.deepEqual(program.outputs, [
      { name: 'ids[0]', type: 'uvec2', location: 2, kind: 'u32' },
      { name: 'ids[1]', type: 'uvec2', location: 3, kind: 'u32' },
    ]);
    assert.deepEqual(program.uniforms[0].stages, ['vertex', 'fragment']);
    assert.deepEqual([...program.builtIns].sort(), ['gl_InstanceID', 'gl_Position']);
    assert.equal(program.discards, true);
  });

  it('lists only the elements of gl_FragData that are written', () => {
    const fragment = `#extension GL_EXT_draw_buffers : enable\n${OLD_HEAD}void main() { gl_FragData[2].x = 1.0; }`;
    assert.deepEqual(analyzeProgram(OLD_COVER, fragment).outputs, [
      { name: 'gl_FragData[2]', type: 'vec4', location: 2, kind: 'f32' },
    ]);
  });
});
