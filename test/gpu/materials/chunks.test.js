import { onEachTarget } from '../../support/gpu.js';

describe('the GLSL chunks', () => {
  onEachTarget(
    'compile and link in every program, whatever is switched on',
    async ({ THREE, renderer, assert }) => {
      const { listVariants, resolve } = await import('/test/gpu/fixtures/chunkVariants.js');
      const gl = renderer.getContext();
      for (const { label, program, macros } of listVariants()) {
        const linked = gl.createProgram();
        for (const stage of ['vertex', 'fragment']) {
          const text = THREE.ShaderLib[program][`${stage}Shader`];
          const shader = gl.createShader(gl[`${stage.toUpperCase()}_SHADER`]);
          gl.shaderSource(shader, resolve(THREE.ShaderChunk, stage, text, macros));
          gl.compileShader(shader);
          gl.attachShader(linked, shader);
          assert.equal(gl.getShaderInfoLog(shader), '', `${label}, ${stage}`);
        }
        gl.linkProgram(linked);
        const isLinked = gl.getProgramParameter(linked, gl.LINK_STATUS);
        assert(isLinked, `${label}: ${gl.getProgramInfoLog(linked)}`);
      }
    },
    { targets: ['classic'] },
  );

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
    { targets: ['classic'] },
  );

  onEachTarget(
    'of helper functions may be included twice',
    async ({ THREE, add, draw, assert, renderer, scene, camera }) => {
      const once = 'common packing bsdfs tonemapping_pars_fragment colorspace_pars_fragment';
      const includes = `${once} ${once}`.replace(/\w+ ?/g, (name) => `#include <${name.trim()}>\n`);
      const fragmentShader = `${includes}void main() { gl_FragColor = vec4( pow2( 0.5 ), 0.0, 1.0, 1.0 ); }`;
      add(new THREE.PlaneGeometry(2, 2), new THREE.ShaderMaterial({ fragmentShader }));
      await renderer.compileAsync(scene, camera);
      assert.color(draw().at(0, 0), [64, 0, 255]);
    },
    { targets: ['classic'] },
  );
});
