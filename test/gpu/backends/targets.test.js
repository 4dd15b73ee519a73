import { onEachBackend } from '../fixtures/onEachBackend.js';

describe('render targets', () => {
  onEachBackend('are read back in their own type and row order', async (kit) => {
    const { THREE, TSL, target, renderer, quad, drawInto, readBack, red, assert } = kit;
    const rising = new THREE.RenderTarget(2, 4, { type: THREE.FloatType });
    drawInto(rising, quad(TSL.vec4(TSL.uv().y.add(TSL.uv().x.mul(4)))));
    const column = red([...(await readBack(rising, { area: [1, 1, 1, 2] }))]);
    assert.near(column, target === 'classic' ? [3.375, 3.625] : [3.625, 3.375], 1e-4);
    await assert.throws(() => readBack(rising, { area: [1, 0, 2, 1] }), /target is 2 x 4/);

    const { HalfFloatType, FloatType, UnsignedIntType, RedFormat, RGBAIntegerFormat } = THREE;
    for (const [options, reading, wanted, node = TSL.vec4(0.5, 0.25, 0, 1)] of [
      [{}, {}, [128, 64, 0, 255]],
      [{ colorSpace: THREE.SRGBColorSpace }, {}, [188, 137, 0, 255]],
      [{ format: RedFormat }, { channels: 1 }, [128]],
      [{ format: RedFormat, type: FloatType }, { channels: 1 }, [0.5]],
      [{ type: HalfFloatType }, { Type: Uint16Array }, [0x3800, 0x3400, 0, 0x3c00]],
      [
        { type: UnsignedIntType, format: RGBAIntegerFormat },
        { Type: Uint32Array },
        [7, 8, 9, 70000],
        TSL.uvec4(7, 8, 9, 70000),
      ],
    ]) {
      const one = new THREE.RenderTarget(1, 1, options);
      drawInto(one, quad(node));
      const texels = await readBack(one, reading);
      assert.near(texels, wanted, wanted[0] > 99 ? 1 : 0, JSON.stringify(options));
      assert.equal(texels.length, wanted.length);
    }
    if (target !== 'classic') return;
    const buffer = new Float32Array(4);
    renderer.readRenderTargetPixels(rising, 0, 0, 1, 1, buffer);
    assert.near(buffer, [1.125], 1e-4, 'at once');
    const misread = () => renderer.readRenderTargetPixels(rising, 0, 0, 1, 1, new Uint8Array(4));
    await assert.throws(misread, /need a Float32Array/);
  });

  onEachBackend('resolve samples for several outputs and for depth', async (kit) => {
    const { THREE, TSL, quad, drawInto, readBack, values, assert } = kit;
    for (const samples of [0, 4]) {
      for (const stencilBuffer of [false, true]) {
        const depthTexture = new THREE.DepthTexture();
        if (stencilBuffer) {
          Object.assign(depthTexture, {
            format: THREE.DepthStencilFormat,
            type: THREE.UnsignedInt248Type,
          });
        }
        const into = new THREE.RenderTarget(2, 1, {
          samples,
          count: 2,
          depthTexture,
          stencilBuffer,
        });
        const mesh = quad(TSL.outputStruct(TSL.vec4(1, 0, 0, 1), TSL.vec4(0, 1, 0, 1)));
        mesh.position.x = -0.45;
        drawInto(into, mesh);
        const edge = samples ? 128 : 255;
        assert.near(await readBack(into), [255, 0, 0, 255, edge], 1, `${samples} samples`);
        assert.near(await readBack(into, { index: 1 }), [0, 255, 0, 255, 0, edge], 1, 'output 1');
        const depth = await values(TSL.vec4(TSL.texture(depthTexture).x), 2);
        assert.near(depth, [1.9 / 9.9], 1e-4, 'depth');
      }
    }
  });

  onEachBackend('leave alone an output that a material does not write', async (kit) => {
    const { THREE, TSL, renderer, quad, drawInto, readBack, assert } = kit;
    const into = new THREE.RenderTarget(1, 1, { count: 2 });
    renderer.setClearColor(0x0000ff);
    drawInto(into, quad(TSL.vec4(1)));
    assert.equal(await readBack(into), [255, 255, 255, 255]);
    assert.equal(await readBack(into, { index: 1 }), [0, 0, 255, 255]);
  });

  onEachBackend('have faces, layers and slices', async (kit) => {
    const { THREE, TSL, quad, drawInto, readBack, redBytes, assert } = kit;
    const shade = TSL.uniform(0);
    const mesh = quad(TSL.vec4(shade));
    for (const samples of [0, 4]) {
      for (const [into, lookUp] of [
        // SwiftShader misplaces rows when it resolves samples into a cube.
        [new THREE.CubeRenderTarget(2), (map) => TSL.cubeTexture(map, TSL.vec3(0, 1, 0))],
        [
          new THREE.WebGLArrayRenderTarget(2, 2, 3, { samples }),
          (map) => TSL.texture(map).depth(2),
        ],
        [new THREE.RenderTarget(2, 2, { depth: 3, samples }), (map) => TSL.texture(map).depth(2)],
        [
          new THREE.RenderTarget3D(2, 2, 3, { samples }),
          (map) => TSL.texture3D(map, TSL.vec3(0.9)),
        ],
      ]) {
        for (const layer of [0, 1, 2]) {
          shade.value = 0.2 * (layer + 1);
          drawInto(into, mesh, layer);
        }
        assert.equal((await readBack(into, { layer: 1 }))[0], 102, 'read');
        assert.equal(await redBytes(lookUp(into.texture)), [153], 'sampled');
      }
    }
    await assert.throws(
      () => drawInto(new THREE.RenderTarget(), mesh, 1),
      /no texture with layer 1/,
    );
  });

  onEachBackend('make mipmaps, take drawing at a level, and follow a resize', async (kit) => {
    const { THREE, TSL, target, quad, drawInto, readBack, redBytes, assert } = kit;
    const options = { generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter };
    const into = new THREE.RenderTarget(4, 4, options);
    drawInto(into, quad(TSL.vec4(TSL.uv().x)));
    const level = (n) => redBytes(TSL.texture(into.texture).level(n), 2);
    assert.near([await level(1), await level(2)].flat(), [64, 191, 128, 128], 1);
    if (target === 'classic') into.viewport.set(0, 0, 2, 2);
    drawInto(into, quad(TSL.vec4(TSL.uv().x.oneMinus())), 0, 1);
    assert.near(await level(1), [191, 64], 1, 'a level that was drawn');
    into.setSize(1, 2);
    drawInto(into, quad(TSL.vec4(0.2)));
    assert.equal(await readBack(into), Array(8).fill(51));
  });

  onEachBackend('give their picture to a texture, as the canvas does', async (kit) => {
    const { THREE, TSL, target, renderer, scene, camera, quad, redBytes, assert } = kit;
    renderer.setSize(4, 4);
    scene.add(quad(TSL.vec4(TSL.vec3(TSL.uv().y.greaterThan(0.75).select(1, 0)), 1)));
    for (const from of [
      null,
      new THREE.RenderTarget(4, 4),
      new THREE.RenderTarget(4, 4, { samples: 4 }),
    ]) {
      const copy = new THREE.FramebufferTexture(1, 2);
      renderer.setRenderTarget(from);
      renderer.render(scene, camera);
      renderer.copyFramebufferToTexture(
        copy,
        new THREE.Vector2(1, target === 'classic' ? 2.5 : 0.5),
      );
      assert.equal(await redBytes(copy, 1, 2), target === 'classic' ? [0, 255] : [255, 0]);
    }
  });
});

describe('the canvas', () => {
  onEachBackend('keeps to a viewport and a scissor, scaled by the pixel ratio', (kit) => {
    const { THREE, target, renderer, add, draw, assert } = kit;
    add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial());
    // WebGLRenderer counts y from the bottom, and WebGPURenderer from the top.
    const low = target === 'classic' ? -0.75 : 0.75;
    renderer.setPixelRatio(2);
    renderer.setViewport(0, 0, 16, 8);
    let picture = draw();
    assert.equal([picture.width, picture.coverage(), picture.at(-0.5, low)[0]], [64, 1 / 8, 255]);
    renderer.setSize(16, 16);
    renderer.setScissor(12, -4, 40, 8);
    renderer.setScissorTest(true);
    picture = draw();
    assert.equal([picture.coverage(), picture.at(0.9, low)[0]], [1 / 16, 255]);
  });

  onEachBackend('shows two views side by side', (kit) => {
    const { THREE, renderer, scene, draw, assert } = kit;
    renderer.setScissorTest(true);
    const [, picture] = ['red', 'blue'].map((color, i) => {
      scene.background = new THREE.Color(color);
      renderer.setViewport(i * 16, 0, 16, 32);
      renderer.setScissor(i * 16, 0, 16, 32);
      return draw();
    });
    assert.color(picture.at(-0.5, 0), [255, 0, 0]);
    assert.color(picture.at(0.5, 0), [0, 0, 255]);
  });

  onEachBackend(
    'smooths edges and lets the page through',
    (kit) => {
      const { THREE, renderer, add, draw, assert } = kit;
      renderer.setClearAlpha(0);
      add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial(), -1 + 1 / 32);
      const picture = draw();
      assert.near(
        [15, 16, 17].map((x) => picture.pixel(x, 9)[3]),
        [255, 128, 0],
        1,
      );
    },
    { parameters: { antialias: true, alpha: true } },
  );

  onEachBackend('give each layer its own depth under useArrayDepthTexture', async (kit) => {
    const { THREE, TSL, renderer, quad, drawInto, readBack, assert } = kit;
    const at = (z, red) => quad(TSL.vec4(red, 0, 0, 1)).translateZ(z);
    for (const useArrayDepthTexture of [true, false]) {
      const target = new THREE.WebGLArrayRenderTarget(1, 1, 2, { useArrayDepthTexture });
      renderer.autoClear = true;
      drawInto(target, at(1, 0.2), 0);
      drawInto(target, at(-1, 0.2), 1);
      renderer.autoClear = false;
      drawInto(target, at(0, 1), 0);
      assert.equal((await readBack(target))[0], useArrayDepthTexture ? 51 : 255);
    }
  });

  onEachBackend(
    'take the hint that samples need not be kept',
    async ({ THREE, TSL, values, assert }) => {
      const options = {
        samples: 4,
        storeMultisampledDepthBuffer: false,
        type: THREE.UnsignedByteType,
      };
      assert.equal(await values(TSL.vec4(1), 1, 1, options), [255, 255, 255, 255]);
    },
  );
});
