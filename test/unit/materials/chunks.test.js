import assert from 'node:assert/strict';
import * as three from 'three';
import { DataUtils } from 'trefoil3d';
import { getDfgTable } from '../../../src/materials/glsl/chunks/dfgTable.js';
import { createChunks } from '../../../src/materials/glsl/chunks/index.js';
import { createShaderLib } from '../../../src/materials/glsl/programs/index.js';
import { createUniformsLib } from '../../../src/materials/glsl/programs/uniformsLib.js';
import { analyzeProgram } from '../../../src/materials/glsl/translate/translate.js';
import { resolve, VARIANTS } from '../../gpu/fixtures/chunkVariants.js';

const chunks = createChunks();
const groups = createUniformsLib();
const programs = createShaderLib(chunks, groups);

const PAINTED = 'meshbasic meshlambert meshphong meshtoon meshphysical meshmatcap points sprite';
const fragmentsOf = (names) => names.replace(/\w+/g, '$&_frag');

/** Lines that libraries look for and replace, by the texts that must hold them once. */
const ANCHORS = {
  [fragmentsOf(`${PAINTED} linedashed`)]: [
    'uniform vec3 diffuse;',
    'uniform float opacity;',
    'vec4 diffuseColor = vec4( diffuse, opacity );',
  ],
  [fragmentsOf('meshlambert meshphong meshtoon meshphysical')]: [
    'vec3 totalEmissiveRadiance = emissive;',
  ],
  'meshlambert_vert meshphong_vert meshtoon_vert meshphysical_vert meshphysical_frag': [
    'varying vec3 vViewPosition;',
  ],
  'meshphysical_vert meshphysical_frag': ['#define STANDARD'],
  'meshphong_vert meshphong_frag': ['#define PHONG'],
  points_vert: ['uniform float size;', 'gl_PointSize = size;'],
  depth_frag: [
    'gl_FragColor = vec4( vec3( 1.0 - fragCoordZ ), opacity );',
    'gl_FragColor = packDepthToRGBA( fragCoordZ );',
  ],
  begin_vertex: ['vec3 transformed = vec3( position );'],
  project_vertex: ['gl_Position = projectionMatrix * mvPosition;'],
  opaque_fragment: ['gl_FragColor = vec4( outgoingLight, diffuseColor.a );'],
  tonemapping_pars_fragment: ['vec3 CustomToneMapping( vec3 color ) { return color; }'],
  shadowmap_pars_fragment: ['#ifdef USE_SHADOWMAP'],
  envmap_physical_pars_fragment: [
    'vec3 worldNormal = inverseTransformDirection( normal, viewMatrix );',
    'reflectVec = inverseTransformDirection( reflectVec, viewMatrix );',
  ],
  lights_physical_fragment: [
    'material.clearcoat = clearcoat;',
    'material.clearcoatRoughness = clearcoatRoughness;',
    'material.iridescence = iridescence;',
  ],
  transmission_fragment: [
    'material.transmission = transmission;',
    'material.thickness = thickness;',
  ],
};

/** Plain data of uniforms from either library. */
const valuesOf = (uniforms) =>
  Object.fromEntries(
    Object.entries(uniforms).map(([name, { value, properties = {} }]) => [
      name,
      [value?.toArray?.() ?? value, Object.keys(properties).sort()],
    ]),
  );

describe('the GLSL chunks', () => {
  it('have the names of three.js', () => {
    assert.deepEqual(Object.keys(chunks).sort(), Object.keys(three.ShaderChunk).sort());
  });

  it('hold the lines that libraries replace', () => {
    for (const [names, anchors] of Object.entries(ANCHORS)) {
      for (const name of names.split(' ')) {
        for (const line of anchors)
          assert.equal(chunks[name].split(line).length, 2, `${name}: ${line}`);
      }
    }
  });

  it('let soft shadows into the last getShadow(), once its coordinates are ready', () => {
    const text = chunks.shadowmap_pars_fragment;
    const start = text.lastIndexOf('float getShadow( sampler2D shadowMap');
    const head = text.slice(start, text.indexOf('if ( frustumTest ) {', start));
    assert.match(text.slice(0, start), /#if defined\( SHADOWMAP_TYPE_PCF \)[^]*#else\n$/);
    assert.match(head, /shadowIntensity.*vec4 shadowCoord \)[^}]*shadowCoord\.w[^}]*shadowBias/);
  });

  it('include only known chunks, one to a line', () => {
    const found = Object.values(chunks).flatMap((text) => text.match(/.*#include.*/g) ?? []);
    assert.ok(found.length > 400);
    for (const line of found) assert.ok(/^#include <(\w+)>$/.exec(line)?.[1] in chunks, line);
  });

  it('pass the front end for WebGPU, whatever is switched on', () => {
    for (const [label, [names, macros]] of Object.entries(VARIANTS)) {
      for (const name of names) {
        const texts = ['vertex', 'fragment'].map((stage) =>
          resolve(chunks, stage, programs[name][`${stage}Shader`], macros),
        );
        assert.doesNotThrow(() => analyzeProgram(...texts), `${name}, ${label}`);
      }
    }
  });

  it('end each program with its one main(), which libraries cut open', () => {
    for (const { vertexShader, fragmentShader } of Object.values(programs)) {
      for (const text of [vertexShader, fragmentShader]) {
        assert.equal(text.split('\nvoid main() {\n').length, 2);
        assert.equal(text.at(-1), '}');
      }
    }
  });
});

describe('the uniforms of the GLSL chunks', () => {
  it('start with the values of three.js', () => {
    for (const [ours, theirs, pick] of [
      [groups, three.UniformsLib, (group) => group],
      [programs, three.ShaderLib, (program) => program.uniforms],
    ]) {
      assert.deepEqual(Object.keys(ours).sort(), Object.keys(theirs).sort());
      for (const name of Object.keys(ours))
        assert.deepEqual(valuesOf(pick(ours[name])), valuesOf(pick(theirs[name])), name);
    }
  });

  it('are copied for each program', () => {
    const colors = [groups.common, programs.standard.uniforms, programs.physical.uniforms];
    assert.equal(new Set(colors.map(({ diffuse }) => diffuse.value)).size, 3);
  });

  it('have a table of the GGX lobe’s integral', () => {
    const { data, width } = getDfgTable().image;
    for (const [column, row] of [
      [24, 60],
      [32, 16],
      [50, 40],
    ]) {
      const expected = integrateLobe((column + 0.5) / width, (row + 0.5) / width);
      expected.forEach((weight, i) => {
        const stored = DataUtils.fromHalfFloat(data[(row * width + column) * 2 + i]);
        assert.ok(Math.abs(stored - weight) < 0.03, `${column}, ${row}: ${stored}, not ${weight}`);
      });
    }
  });
});

/** The weights of f0 and f90, by sampling the normals of appendix B of the glTF specification. */
function integrateLobe(roughness, view, steps = 128) {
  const alpha2 = roughness ** 4;
  const stretch = (cosine) => Math.sqrt(alpha2 + (1 - alpha2) * cosine ** 2);
  const sums = [0, 0];
  for (let i = 0; i < steps ** 2; i++) {
    const [u, turn] = [Math.floor(i / steps), i % steps].map((x) => (x + 0.5) / steps);
    const facet = Math.sqrt((1 - u) / (1 + (alpha2 - 1) * u));
    const sideways = Math.sqrt((1 - facet ** 2) * (1 - view ** 2)) * Math.cos(turn * Math.PI);
    const half = sideways + facet * view;
    const light = 2 * half * facet - view;
    if (light <= 0) continue;
    const share = (2 * light * half) / facet / (light * stretch(view) + view * stretch(light));
    sums[0] += share * (1 - (1 - half) ** 5);
    sums[1] += share * (1 - half) ** 5;
  }
  return sums.map((sum) => sum / steps ** 2);
}
