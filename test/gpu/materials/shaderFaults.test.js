import { onEachWithGlsl as test } from '../fixtures/onEachWithGlsl.js';

/** Draws a faulty material twice beside a sound one, in two variants, and gives what was logged. */
async function logOf({ THREE, renderer, scene, camera, add, draw, assert }, material) {
  const logged = [];
  const { error } = console;
  console.error = (fault) => logged.push(`${fault.code} ${fault.message}`);
  try {
    Object.assign(material, { name: 'moss', side: THREE.DoubleSide, transparent: true });
    const faulty = add(new THREE.PlaneGeometry(), material, -0.5);
    add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ color: 'lime' }), 0.5);
    await renderer.compileAsync(scene, camera);
    for (const picture of [draw(), draw()]) {
      assert.color(picture.at(0.5, 0), [0, 255, 0], 'the rest of the scene');
      assert.color(picture.at(-0.5, 0), [0, 0, 0], 'the faulty mesh');
    }
    scene.remove(faulty);
  } finally {
    console.error = error;
  }
  assert.equal(logged.length, 1, `the number of errors in ${logged}`);
  return logged[0];
}

const faulty = (name, make, expected) =>
  test(
    name,
    `async (kit) => {
      const log = await kit.withEdits(
        ({ ShaderChunk }) => [
          [ShaderChunk, 'broken', () => '// A comment.\\nfloat f() { return missing; }'],
          [ShaderChunk, 'endless', () => '#include <endless>'],
        ],
        () => (${logOf})(kit, (${make})(kit.THREE)),
      );
      kit.assert(${expected}.test(log), log);
    }`,
  );

describe('a faulty shader gives one error, and the rest draws', () => {
  faulty(
    "with the user's own line, after chunks and unrolled loops",
    (THREE) =>
      new THREE.ShaderMaterial({
        fragmentShader: [
          '#include <common>',
          '/* Two',
          'lines. */ void main() {',
          '#pragma unroll_loop_start',
          'for (int i = 0; i < 3; i++) {',
          'gl_FragColor.r = 1.0;',
          '}',
          '#pragma unroll_loop_end',
          'gl_FragColor = colour;',
          '}',
        ].join('\r\n'),
      }),
    /^SHADER_COMPILE The fragment shader of ShaderMaterial "moss" is not valid at line 9:\n.*colour[^]*> 9: gl_FragColor = colour;/,
  );

  faulty(
    'with the line of a patch',
    (THREE) =>
      new THREE.MeshStandardMaterial({
        onBeforeCompile(shader) {
          shader.vertexShader = shader.vertexShader.replace(
            '#include <begin_vertex>',
            '$&\ntransformed += sway;',
          );
        },
      }),
    /vertex shader of MeshStandardMaterial "moss" .*\n.*sway[^]*> \d+: transformed \+= sway;/,
  );

  faulty(
    'with the chunk and its line',
    (THREE) =>
      new THREE.ShaderMaterial({ vertexShader: '\n\n#include <broken>\nvoid main() { f(); }' }),
    /vertex shader .* at line 3, in <broken> at line 2:\n.*missing/,
  );

  faulty(
    'that names an unknown chunk',
    (THREE) =>
      new THREE.ShaderMaterial({
        fragmentShader: 'void main() {\n#include <encodings_fragment>\n}',
      }),
    /at line 2:\nShaderChunk has no chunk <encodings_fragment>. It is now called <colorspace_fragment>/,
  );

  faulty(
    'for a chunk that includes itself',
    (THREE) => new THREE.ShaderMaterial({ fragmentShader: '#include <endless>' }),
    /The chunk <endless> includes itself/,
  );

  faulty(
    'for a shader that is no text',
    (THREE) => Object.assign(new THREE.RawShaderMaterial(), { vertexShader: undefined }),
    /vertexShader must be a string of GLSL, not undefined/,
  );

  faulty(
    'for stages that do not fit together',
    (THREE) =>
      new THREE.ShaderMaterial({
        fragmentShader: 'varying vec2 spot; void main() { gl_FragColor = spot.xyxy; }',
      }),
    /ShaderMaterial "moss" is not valid[^]*spot/,
  );
});
