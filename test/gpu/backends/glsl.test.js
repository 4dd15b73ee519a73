import { onEachBackend } from '../fixtures/onEachBackend.js';

const onWebGL = (name, test, options) =>
  onEachBackend(name, test, { targets: ['webgl2', 'classic'], ...options });

describe('ShaderMaterial', () => {
  onWebGL('sets uniforms of every kind, for each material', async (kit) => {
    const { THREE, add, values, ready, reds, assert } = kit;
    const fragmentShader = `
      struct Lamp { vec3 color; float powers[2]; };
      uniform Lamp lamps[2]; uniform vec2 pairs[2]; uniform mat3 turn; uniform bool on;
      uniform ivec2 whole; uniform uint count; uniform sampler2D maps[2];
      void main() {
        gl_FragColor = vec4(lamps[1].color.g * lamps[1].powers[1] + OFFSET, pairs[1].y + turn[2].x,
          on ? float(whole.y) + float(count) : 0.0, texture2D(maps[1], vec2(0.5)).r);
      }`;
    const given = {
      lamps: [{}, { color: new THREE.Color(0, 0.5, 0), powers: [0, 6] }],
      pairs: [new THREE.Vector2(), new THREE.Vector2(1, 2)],
      turn: new THREE.Matrix3().makeTranslation(5, 0),
      on: true,
      whole: new Int32Array([0, -3]),
      count: 10,
      maps: [null, ready(new THREE.DataTexture(reds(51)))],
    };
    const uniforms = Object.fromEntries(
      Object.entries(given).map(([name, value]) => [name, { value }]),
    );
    const meshes = [uniforms, {}].map((own, i) =>
      add(
        new THREE.PlaneGeometry(1, 2),
        new THREE.ShaderMaterial({ uniforms: own, fragmentShader, defines: { OFFSET: '1.0' } }),
        i - 0.5,
      ),
    );
    assert.near(await values(meshes, 2), [4, 7, 7, 0.2, 1, 0, 0, 0], 1e-3);
    given.pairs[1].y = 3;
    meshes[0].material.defines.OFFSET = '2.0';
    assert.near(await values(meshes, 2), [5, 8, 7, 0.2, 1, 0, 0, 0], 1e-3, 'after edits');
  });

  onWebGL('has y pointing up, and the usual matrices and attributes', async (kit) => {
    const { THREE, add, values, assert } = kit;
    const mesh = add(
      new THREE.PlaneGeometry(2, 2),
      new THREE.ShaderMaterial({
        vertexColors: true,
        vertexShader: `varying vec2 v;
        void main() {
          v = vec2(uv.y, (normalMatrix * normal).z * color.g + cameraPosition.z);
          gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(position, 1.0);
        }`,
        fragmentShader: `varying vec2 v;
        void main() { gl_FragColor = vec4(v, gl_FragCoord.y, gl_FrontFacing ? dFdy(v.x) : 9.0); }`,
      }),
    );
    assert.near(await values(mesh, 1, 2), [0.25, 3, 0.5, 0.5, 0.75, 3, 1.5, 0.5], 1e-3);
  });

  onWebGL('counts instances across mirrored ones, and sizes points', async (kit) => {
    const { THREE, values, red, assert } = kit;
    const material = new THREE.ShaderMaterial({
      vertexShader: `varying float id;
        void main() {
          id = float(gl_InstanceID) + instanceColor.r;
          gl_Position = instanceMatrix * vec4(position, 1.0);
        }`,
      fragmentShader: 'varying float id; void main() { gl_FragColor = vec4(id); }',
    });
    const mesh = new THREE.InstancedMesh(new THREE.PlaneGeometry(1, 2), material, 2);
    mesh.setMatrixAt(0, new THREE.Matrix4().setPosition(-0.5, 0, 0));
    mesh.setMatrixAt(1, new THREE.Matrix4().makeScale(-1, 1, 1).setPosition(0.5, 0, 0));
    for (const i of [0, 1]) mesh.setColorAt(i, new THREE.Color(10 + i * 10, 0, 0));
    assert.near(red(await values(mesh, 2)), [10, 21], 1e-3);
    const point = new THREE.Points(
      new THREE.BufferGeometry().setFromPoints([new THREE.Vector3()]),
      new THREE.ShaderMaterial({
        vertexShader: 'void main() { gl_PointSize = 2.0; gl_Position = vec4(position, 1.0); }',
        fragmentShader: 'void main() { gl_FragColor = vec4(gl_PointCoord.y); }',
      }),
    );
    assert.near(red(await values(point, 2, 2)), [0.75, 0.75, 0.25, 0.25], 0.02);
  });

  onWebGL('draws raw code of both versions, with no attributes', async (kit) => {
    const { THREE, add, drawInto, readBack, draw, assert } = kit;
    const mesh = add(
      new THREE.PlaneGeometry(),
      new THREE.RawShaderMaterial({
        vertexShader: `attribute vec3 position; uniform mat4 projectionMatrix, modelViewMatrix;
        void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }`,
        fragmentShader: 'precision mediump float; void main() { gl_FragColor = vec4(1.0); }',
      }),
    );
    assert.equal(draw().coverage(), 0.25);
    mesh.geometry = new THREE.BufferGeometry();
    mesh.geometry.setDrawRange(0, 3);
    mesh.material = new THREE.RawShaderMaterial({
      glslVersion: THREE.GLSL3,
      vertexShader:
        'void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0, 1); }',
      fragmentShader: `#extension GL_OVR_multiview2 : disable
        precision highp float;
        layout(location = 0) out vec4 first; layout(location = 1) out vec4 second;
        void main() { first = vec4(1); second = vec4(0.4 * gl_FragCoord.y); }`,
    });
    const into = new THREE.RenderTarget(1, 1, { count: 2 });
    drawInto(into, mesh);
    assert.equal(await readBack(into, { index: 1 }), [51, 51, 51, 51]);
  });

  onWebGL('encodes for the canvas on request, and takes what a callback sets', (kit) => {
    const { THREE, add, draw, assert } = kit;
    const material = new THREE.ShaderMaterial({
      uniforms: { shade: { value: 0 } },
      fragmentShader:
        'uniform float shade; void main() { gl_FragColor = linearToOutputTexel(vec4(shade, 0, 0, 1)); }',
    });
    for (const [x, shade] of [
      [-0.5, 0.5],
      [0.5, 1],
    ]) {
      add(new THREE.PlaneGeometry(), material, x).onBeforeRender = () =>
        (material.uniforms.shade.value = shade);
    }
    const picture = draw();
    assert.near([picture.at(-0.5, 0)[0], picture.at(0.5, 0)[0]], [188, 255], 1);
  });

  onWebGL(
    "reports a fault at the user's line, and draws the rest",
    (kit) => {
      const { THREE, add, draw, assert } = kit;
      const fragmentShader = 'void main() {\n\n  gl_FragColor = missing;\n}';
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.ShaderMaterial({ name: 'glow', fragmentShader }),
      );
      const vertexShader = 'void main() {\n  gl_Position = absent;\n}';
      add(new THREE.PlaneGeometry(2, 2), new THREE.RawShaderMaterial({ vertexShader }));
      add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
      assert.equal(draw().coverage(), 0.25);
    },
    {
      errors:
        /^(?=[^]*fragment shader of ShaderMaterial "glow".* line 3[^]*> 3: +gl_FragColor = missing)(?=[^]*> 2: +gl_Position = absent)/,
    },
  );

  onWebGL('hands a fault to debug.onShaderError, or keeps quiet', (kit) => {
    const { THREE, renderer, add, draw, assert } = kit;
    const logs = [];
    renderer.debug.onShaderError = (gl, program, vertex, fragment) =>
      logs.push(gl.getShaderInfoLog(fragment));
    const { material } = add(
      new THREE.PlaneGeometry(),
      new THREE.ShaderMaterial({ fragmentShader: 'first' }),
    );
    draw();
    draw();
    renderer.debug.checkShaderErrors = false;
    material.fragmentShader = 'second';
    draw();
    assert.equal(
      logs.map((log) => log.includes('first')),
      [true],
    );
  });

  onWebGL(
    'keeps a small mesh in shape far from the origin',
    ({ THREE, camera, add, draw, assert }) => {
      const mesh = add(new THREE.PlaneGeometry(0.5, 0.5), new THREE.ShaderMaterial(), 0.25, -0.25);
      const near = draw();
      for (const { position } of [mesh, camera]) position.addScalar(1e9 + 0.3);
      assert.equal(near.coverage(), 1 / 16);
      assert.samePicture(draw(), near);
    },
  );
});
