import { VARIANTS } from '../fixtures/chunkVariants.js';
import { onEachTarget } from '../../support/gpu.js';

async function links({ THREE, renderer, assert, input }) {
  const { VARIANTS, resolve } = await import('/test/gpu/fixtures/chunkVariants.js');
  const [programs, macros] = VARIANTS[input];
  const gl = renderer.getContext();
  for (const name of programs) {
    const program = gl.createProgram();
    for (const stage of ['vertex', 'fragment']) {
      const text = THREE.ShaderLib[name][`${stage}Shader`];
      const shader = gl.createShader(gl[`${stage.toUpperCase()}_SHADER`]);
      gl.shaderSource(shader, resolve(THREE.ShaderChunk, stage, text, macros));
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      assert.equal(gl.getShaderInfoLog(shader), '', `${name}, ${stage}`);
    }
    gl.linkProgram(program);
    const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS);
    assert(isLinked, `${name}: ${gl.getProgramInfoLog(program)}`);
  }
}

describe('the GLSL chunks', () => {
  for (const input of Object.keys(VARIANTS))
    onEachTarget(`link in every program: ${input}`, links, { input, targets: ['classic'] });

  onEachTarget(
    'have functions that give what those of three.js give',
    async ({ THREE, renderer, assert }) => {
      const { CALLS, runCalls } = await import('/test/gpu/fixtures/chunkCalls.js');
      const three = await import('three');
      const oracle = new three.WebGLRenderer();
      const expected = await runCalls(three, oracle);
      oracle.forceContextLoss();
      const actual = await runCalls(THREE, renderer);
      CALLS.forEach(([call, tolerance = 0.002], i) => {
        assert(expected[i].some(Boolean) || call.includes('- 0.5 )'), `${call} gave nothing`);
        assert.near(actual[i], expected[i], tolerance, call);
      });
    },
  );

  onEachTarget(
    'of helper functions may be included twice',
    async ({ THREE, add, draw, assert, renderer, scene, camera }) => {
      const once = 'common packing bsdfs tonemapping_pars_fragment colorspace_pars_fragment';
      const includes = `${once} ${once}`.replace(/\w+ ?/g, (name) => `#include <${name.trim()}>\n`);
      const fragmentShader = `${includes}void main() { gl_FragColor = vec4( pow2( - 1.0 ), 0.0, 1.0, 1.0 ); }`;
      add(new THREE.PlaneGeometry(2, 2), new THREE.ShaderMaterial({ fragmentShader }));
      await renderer.compileAsync(scene, camera);
      assert.color(draw().at(0, 0), [255, 0, 255]);
    },
  );
});
