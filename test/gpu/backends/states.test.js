import { onEachBackend } from '../fixtures/onEachBackend.js';

describe('fixed states', () => {
  onEachBackend('blend by each preset and by custom factors', async (kit) => {
    const { THREE, TSL, quad, values, assert } = kit;
    const behind = quad(TSL.vec4(0.4, 0.4, 0.4, 0.8), { blending: THREE.NoBlending });
    const front = TSL.vec4(0.2, 0.2, 0.2, 0.25);
    const custom = (source, destination, equation = 'Add', more = {}) => ({
      blending: THREE.CustomBlending,
      blendSrc: THREE[`${source}Factor`],
      blendDst: THREE[`${destination}Factor`],
      blendEquation: THREE[`${equation}Equation`],
      blendColor: new THREE.Color(0.5, 0.5, 0.5),
      blendAlpha: 0.75,
      ...more,
    });
    for (const [settings, color, alpha] of [
      [{ blending: THREE.NoBlending }, 0.2, 0.25],
      [{}, 0.35, 0.85],
      [{ blending: THREE.AdditiveBlending }, 0.45, 1.05],
      [{ blending: THREE.SubtractiveBlending }, 0.32, 0.8],
      [{ blending: THREE.MultiplyBlending }, 0.08, 0.8],
      [custom('One', 'One', 'Subtract'), -0.2, -0.55],
      [custom('DstAlpha', 'OneMinusDstColor', 'ReverseSubtract'), 0.08, -0.04],
      [custom('Zero', 'Zero', 'Max', { blendEquationAlpha: THREE.MinEquation }), 0.4, 0.25],
      [custom('ConstantColor', 'OneMinusConstantColor'), 0.3, 0.3875],
      [custom('ConstantAlpha', 'Zero', 'Add', { blendDstAlpha: THREE.OneFactor }), 0.15, 0.9875],
      [{ colorWrite: false }, 0.4, 0.8],
    ]) {
      const meshes = [behind, quad(front, { transparent: true, ...settings })];
      const [r, , , a] = await values(meshes, 1, 1);
      assert.near([r, a], [color, alpha], 0.002, JSON.stringify(settings));
    }
  });

  onEachBackend('test and write depth', async (kit) => {
    const { THREE, TSL, quad, values, red, assert } = kit;
    const wall = quad(TSL.vec4(0));
    const white = TSL.vec4(1);
    const strip = new THREE.PlaneGeometry(2 / 3, 2);
    /** Whether a nearer, an equal and a farther strip show. */
    const shown = async (settings) => {
      const strips = [1, 0, -1].map((z) =>
        quad(white, settings, strip)
          .translateX(-z / 1.5)
          .translateZ(z),
      );
      for (const mesh of strips) mesh.renderOrder = 1;
      return red(await values([wall, ...strips], 3)).join('');
    };
    const rules = {
      Never: '000',
      Always: '111',
      Less: '100',
      LessEqual: '110',
      Equal: '010',
      GreaterEqual: '011',
      Greater: '001',
      NotEqual: '101',
    };
    for (const [name, wanted] of Object.entries(rules)) {
      assert.equal(await shown({ depthFunc: THREE[`${name}Depth`] }), wanted, name);
    }
    assert.equal(await shown({ depthTest: false }), '111', 'no test');
    assert.equal(await shown({ polygonOffset: true, polygonOffsetUnits: 8 }), '100', 'pushed back');
    const pulled = { polygonOffset: true, polygonOffsetUnits: -8, depthFunc: THREE.LessDepth };
    assert.equal(await shown(pulled), '110', 'pulled forward');
    wall.material.depthWrite = false;
    assert.equal(await shown({}), '111', 'nothing written');
  });

  onEachBackend(
    'mask by the stencil',
    (kit) => {
      const { THREE, renderer, add, draw, assert } = kit;
      const layer = (width, settings) =>
        add(
          new THREE.PlaneGeometry(width, 2),
          new THREE.MeshBasicMaterial({ stencilWrite: true, depthTest: false, ...settings }),
        );
      layer(1, {
        colorWrite: false,
        stencilRef: 7,
        stencilWriteMask: 6,
        stencilZPass: THREE.ReplaceStencilOp,
      });
      layer(0.5, { colorWrite: false, stencilZPass: THREE.IncrementStencilOp }).renderOrder = 1;
      const top = Object.assign(layer(2, { stencilFunc: THREE.EqualStencilFunc }), {
        renderOrder: 2,
      });
      const covered = (settings) => (Object.assign(top.material, settings), draw().coverage());
      assert.equal(
        [0, 6, 7, 1].map((stencilRef) => covered({ stencilRef })),
        [0.5, 0.25, 0.25, 0],
      );
      assert.equal(covered({ stencilRef: 2, stencilFuncMask: 2 }), 0.5, 'under a mask');
      renderer.setClearStencil(2);
      assert.equal(covered({}), 1, 'after another clear');
    },
    { parameters: { stencil: true } },
  );

  onEachBackend('turn alpha into coverage', async ({ THREE, TSL, quad, values, assert }) => {
    const mesh = quad(TSL.vec4(1, 1, 1, 0.5), { alphaToCoverage: true });
    const [shade] = await values(mesh, 1, 1, { samples: 4, type: THREE.UnsignedByteType });
    assert.near(shade, 128, 65);
  });

  onEachBackend(
    'say that MaterialBlending blends as NormalBlending does',
    async ({ THREE, TSL, quad, values, assert }) => {
      const settings = { transparent: true, blending: THREE.MaterialBlending };
      const type = THREE.UnsignedByteType;
      assert.color(
        await values(quad(TSL.vec4(1, 0, 0, 0.4), settings), 1, 1, { type }),
        [102, 0, 0],
      );
    },
    { warnings: /MaterialBlending acts as NormalBlending/ },
  );

  onEachBackend('write depth without a depth test as three.js does', async (kit) => {
    const { THREE, target, createRenderer, read, assert } = kit;
    const peer = await import(target === 'classic' ? 'three' : 'three/webgpu');
    const colors = [];
    for (const T of [THREE, peer]) {
      const plane = new T.PlaneGeometry(2, 2);
      const near = new T.Mesh(plane, new T.MeshBasicMaterial({ color: 'red', depthTest: false }));
      const far = new T.Mesh(plane, new T.MeshBasicMaterial({ color: 'blue' }));
      [near.position.z, far.position.z, far.renderOrder] = [-1, -2, 1];
      const renderer = await createRenderer({}, T);
      renderer.render(new T.Scene().add(near, far), new T.OrthographicCamera());
      colors.push(read(renderer).at(0, 0));
    }
    assert.color(...colors);
  });

  onEachBackend('clip by the distances of each shader, and by no others', async (kit) => {
    const { THREE, TSL, renderer, quad, values, red, assert } = kit;
    assert(renderer.hasFeature('clip-distances'), 'the device has no clip distances');
    const { x, y } = TSL.positionGeometry;
    const clipped = (value, ...clipDistances) => {
      class Clipped extends THREE.NodeMaterial {
        setupShader = () => ({
          vertex: TSL.vec4(x, y, 0.5, 1),
          fragment: TSL.vec4(value),
          clipDistances,
        });
      }
      const settings = { depthTest: false, depthWrite: false };
      return Object.assign(quad(), {
        material: Object.assign(new (class extends Clipped {})(), settings),
        renderOrder: value,
      });
    };
    const meshes = [clipped(1), clipped(2, x), clipped(3, x, y)];
    for (let frame = 0; frame < 2; frame++)
      assert.equal(red(await values(meshes, 2, 2)), [1, 2, 1, 3]);
  });
});
