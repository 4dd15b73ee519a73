import { onEachWithGlsl } from '../fixtures/onEachWithGlsl.js';

const test = (name, body) => onEachWithGlsl(name, body, { targets: ['webgpu', 'webgl2'] });

// Half of white over black is 128 if encoded colors are blended, and 188 in linear light.
describe("blending on WebGPURenderer's canvas", () => {
  test("is WebGLRenderer's where only GLSL blends", ({ asClassic }) =>
    asClassic(({ THREE, renderer, add }) => {
      renderer.setClearColor('teal');
      add(new THREE.MeshBasicMaterial({ color: 'tomato' }), 1, -0.5, 0.5, -1);
      add(new THREE.MeshNormalMaterial(), 1, 0.5, -0.5, -1);
      const glass = new THREE.MeshBasicMaterial({
        transparent: true,
        opacity: 0.4,
        onBeforeCompile() {},
      });
      add(glass, 1.5);
      const fragmentShader =
        'void main() { gl_FragColor = vec4(0.1, 0, 0, 1);\n#include <colorspace_fragment>\n}';
      add(
        new THREE.ShaderMaterial({
          fragmentShader,
          blending: THREE.AdditiveBlending,
          transparent: true,
        }),
        1,
        0,
        0,
        1,
      );
    }));

  test('clips a color and its alpha first', ({ asClassic }) =>
    asClassic(({ THREE, renderer, add }) => {
      renderer.setClearColor('grey');
      ['3, 0, 0, 0.25', '0, 0.1, 0, 4', '1, 1, 1, -2', '-1, 0, 0, 0.5'].forEach((color, i) => {
        const fragmentShader = `void main() { gl_FragColor = vec4(${color});\n#include <colorspace_fragment>\n}`;
        add(
          new THREE.ShaderMaterial({ fragmentShader, transparent: true }),
          1,
          (i % 2) - 0.5,
          (i >> 1) - 0.5,
        );
      });
    }));

  test("clips a raw shader's alpha too", ({ THREE, renderer, add, draw, assert }) => {
    renderer.setClearColor('blue');
    const vertexShader =
      'attribute vec3 position; void main() { gl_Position = vec4(position, 1); }';
    const fragmentShader = 'void main() { gl_FragColor = vec4(0.2, 0, 0.2, 3); }';
    add(
      new THREE.PlaneGeometry(),
      new THREE.RawShaderMaterial({ vertexShader, fragmentShader, transparent: true }),
    );
    // In sRGB, a linear 0.2 is 124 of 255.
    assert.color(draw().at(0, 0), [124, 0, 124]);
  });

  test('is linear while anything else needs that', ({ THREE, scene, add, draw, assert }) => {
    const half = { transparent: true, opacity: 0.5 };
    const square = (material, x) => add(new THREE.PlaneGeometry(), material, x);
    square(new THREE.MeshBasicMaterial({ ...half, onBeforeCompile() {} }), -0.5);
    const fragmentShader = 'void main() { gl_FragColor = vec4(0.5, 0.5, 0.5, 1); }';
    for (const other of [
      new THREE.MeshBasicMaterial(half),
      new THREE.ShaderMaterial({ fragmentShader }),
    ]) {
      assert.color(draw().at(-0.5, 0), [128, 128, 128], 'alone');
      const mesh = square(other, 0.5);
      for (const x of [-0.5, 0.5]) assert.color(draw().at(x, 0), [188, 188, 188], other.type);
      scene.remove(mesh);
    }
  });

  test('leaves opaque materials and the tone mapping as they are', (kit) => {
    const { THREE, renderer, scene, add, draw, assert } = kit;
    renderer.toneMapping = THREE.ReinhardToneMapping;
    scene.background = new THREE.Color(3, 0.2, 0);
    scene.fog = new THREE.Fog('blue', 1, 4);
    add(
      new THREE.PlaneGeometry(),
      new THREE.MeshBasicMaterial({ color: new THREE.Color(0.1, 5, 0) }),
    );
    const before = draw();
    const unseen = { transparent: true, opacity: 0, onBeforeCompile() {} };
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial(unseen), 0, 0, 1);
    assert.samePicture(draw(), before);
  });

  test('follows a program that clears by hand and draws one scene over another', (kit) => {
    const { THREE, renderer, add, draw, assert } = kit;
    const half = { transparent: true, opacity: 0.5 };
    add(
      new THREE.PlaneGeometry(),
      new THREE.MeshBasicMaterial({ ...half, onBeforeCompile() {} }),
      -0.5,
    );
    const overlay = new THREE.Scene();
    renderer.autoClear = false;
    const frame = () => (renderer.clear(), draw(), draw(overlay));
    frame();
    assert.color(frame().at(-0.5, 0), [128, 128, 128]);
    overlay.add(add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial(half), 0.5));
    frame();
    for (const x of [-0.5, 0.5]) assert.color(frame().at(x, 0), [188, 188, 188]);
  });
});
