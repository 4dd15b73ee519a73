import { onEachTarget } from '../../support/gpu.js';

const options = { targets: ['classic'], parameters: { stencil: true } };

/** Runs a program on this engine and on three.js, and compares the pictures. */
function asThree(name, program) {
  const test = `async (kit) => {
    const { drawsAsThree } = await import('/test/support/oracle.js');
    await drawsAsThree(kit, ${program});
  }`;
  onEachTarget(name, test, options);
}

describe('WebGLRenderer#state', () => {
  asThree('holds locked masks and the stencil test against materials', (kit) => {
    const { THREE, renderer, camera, add, basic } = kit;
    const { color, depth, stencil } = renderer.state.buffers;
    const gl = renderer.getContext();
    const mask = new THREE.Scene();
    add(basic('red'), 1, 0.3, 0.2, 1, mask);
    add(basic('teal'), 1.6);
    renderer.autoClear = false;
    return () => {
      stencil.setLocked(false);
      stencil.setTest(false);
      renderer.clear();
      for (const buffer of [color, depth]) {
        buffer.setMask(false);
        buffer.setLocked(true);
      }
      stencil.setTest(true);
      stencil.setOp(gl.REPLACE, gl.REPLACE, gl.REPLACE);
      stencil.setFunc(gl.ALWAYS, 0, 0xffffffff);
      stencil.setClear(1);
      stencil.setLocked(true);
      renderer.clear();
      renderer.render(mask, camera);
      for (const buffer of [color, depth]) buffer.setLocked(false);
      stencil.setFunc(gl.EQUAL, 1, 0xffffffff);
      stencil.setOp(gl.KEEP, gl.KEEP, gl.KEEP);
    };
  });

  asThree('gives way to materials and renders where nothing is locked', (kit) => {
    const { THREE, renderer, add, basic } = kit;
    const { state } = renderer;
    add(basic('red'), 1, 0, 0, 0.5);
    add(basic('teal'), 1.6).onBeforeRender = () => {
      state.buffers.depth.setTest(false);
      state.buffers.depth.setFunc(THREE.AlwaysDepth);
      state.setBlending(THREE.SubtractiveBlending, ...Array(8), true);
      state.setFlipSided(true);
    };
    return () => {
      state.buffers.color.setMask(false);
      state.buffers.color.setClear(1, 0, 1, 1);
    };
  });

  asThree('clears with the values and the color mask that were set', (kit) => {
    const { renderer, add, basic } = kit;
    const { color, depth } = renderer.state.buffers;
    add(basic('red'), 0.8, -0.5, 0, 1);
    add(basic('teal'), 0.8, 0.5, 0, -5);
    renderer.autoClear = false;
    return () => {
      color.setClear(0.2, 0.5, 0.7, 1);
      depth.setClear(0.5);
      renderer.clear();
      color.setClear(1, 1, 1, 1);
      color.setMask(false);
      depth.setMask(false);
      renderer.clear();
    };
  });

  asThree('keeps its rectangles until the next target is set', (kit) => {
    const { THREE, renderer, scene, camera, add, basic } = kit;
    const { material } = add(basic('red'), 2);
    renderer.autoClear = false;
    return () => {
      renderer.setRenderTarget(null);
      renderer.render(scene, camera);
      material.color.offsetHSL(0.3, 0, 0);
      renderer.state.viewport(new THREE.Vector4(4, 2, 20, 20));
      renderer.state.scissor(new THREE.Vector4(0, 8, 16, 24));
      renderer.state.setScissorTest(true);
    };
  });

  asThree('drops the faces that it is told to', ({ THREE, renderer, add, basic }) => {
    add(basic('red'), 0.8, -0.5);
    add(basic('teal'), 0.8, 0.5).rotateY(Math.PI);
    renderer.state.setCullFace(THREE.CullFaceFront);
  });

  asThree('lets a render go into the framebuffer that it has bound', (kit) => {
    const { THREE, renderer, camera, add, basic } = kit;
    const target = new THREE.WebGLRenderTarget(32, 32);
    const inner = new THREE.Scene();
    add(basic('lime'), 1, 0.3, 0.3, 0, inner);
    add(basic('white', { map: target.texture }), 1.5);
    renderer.initRenderTarget(target);
    return () => {
      const { __webglFramebuffer: framebuffer } = renderer.properties.get(target);
      renderer.state.bindFramebuffer(renderer.getContext().FRAMEBUFFER, framebuffer);
      renderer.render(inner, camera);
      renderer.setRenderTarget(null);
    };
  });

  onEachTarget(
    'sets the context at once',
    async ({ THREE, renderer, assert }) => {
      const { state } = renderer;
      const gl = renderer.getContext();
      const holds = (values) => {
        for (const [name, value] of Object.entries(values))
          assert.equal(state.getParameter(gl[name]), value, name);
      };
      state.setMaterial(
        new THREE.MeshBasicMaterial({ side: THREE.BackSide, transparent: true, depthWrite: false }),
      );
      holds({
        FRONT_FACE: gl.CW,
        BLEND: true,
        BLEND_SRC_RGB: gl.SRC_ALPHA,
        DEPTH_WRITEMASK: false,
      });
      const { CustomBlending, AddEquation, MaxEquation, OneFactor, DstColorFactor } = THREE;
      const factors = [AddEquation, OneFactor, DstColorFactor, MaxEquation, null, null];
      state.setBlending(CustomBlending, ...factors, new THREE.Color(1, 0, 0), 0.5);
      holds({ BLEND_DST_ALPHA: gl.DST_COLOR, BLEND_EQUATION_ALPHA: gl.MAX });
      holds({ BLEND_COLOR: [1, 0, 0, 0.5] });
      state.setPolygonOffset(true, 2, 3);
      state.disable(gl.DITHER);
      holds({ POLYGON_OFFSET_FILL: true, POLYGON_OFFSET_UNITS: 3, DITHER: false });

      const texture = gl.createTexture();
      state.bindTexture(gl.TEXTURE_3D, texture, gl.TEXTURE3);
      holds({ ACTIVE_TEXTURE: gl.TEXTURE3 });
      assert(gl.getParameter(gl.TEXTURE_BINDING_3D) === texture);
      state.unbindTexture();
      holds({ TEXTURE_BINDING_3D: null });

      state.buffers.depth.setLocked(true);
      state.reset();
      holds({ BLEND: false, CULL_FACE: false, DEPTH_TEST: false, DEPTH_FUNC: gl.LESS });
      holds({ DEPTH_WRITEMASK: true, FRONT_FACE: gl.CCW, UNPACK_ALIGNMENT: 4 });
      state.buffers.depth.setMask(false);
      holds({ DEPTH_WRITEMASK: false });
      assert.equal(state.buffers.depth.getReversed(), false);
      await assert.throws(() => state.buffers.depth.setReversed(true), /reversed depth/);
    },
    options,
  );

  onEachTarget(
    'has a target bound as soon as it is set',
    ({ THREE, renderer, assert }) => {
      const gl = renderer.getContext();
      const target = new THREE.WebGLRenderTarget(4, 2);
      renderer.setRenderTarget(target);
      assert.equal(gl.getParameter(gl.VIEWPORT), [0, 0, 4, 2]);
      gl.clearColor(0, 1, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      const pixel = new Uint8Array(4);
      renderer.readRenderTargetPixels(target, 1, 1, 1, 1, pixel);
      assert.equal(pixel, [0, 255, 0, 255]);
    },
    options,
  );
});

describe('WebGLRenderer#resetState', () => {
  onEachTarget(
    'recovers from each change that other code can make',
    ({ THREE, renderer, scene, camera, add, draw, assert }) => {
      const gl = renderer.getContext();
      const bytes = Uint8Array.from({ length: 9 }, (_, i) => 255 - i * 25);
      const map = new THREE.DataTexture(bytes, 3, 3, THREE.RedFormat);
      const volume = new THREE.Data3DTexture(new Uint8Array(32), 2, 2, 2);
      const front = add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ map }), 0, 0, 0.5);
      add(new THREE.BoxGeometry(1.5, 1.5, 0.1), new THREE.MeshNormalMaterial());
      const glass = new THREE.MeshBasicMaterial({ opacity: 0.5, transparent: true });
      add(new THREE.PlaneGeometry(), glass, 0.4, 0.4, 1);
      const target = new THREE.WebGLRenderTarget(3, 3, { format: THREE.RedFormat });
      const frame = () => {
        map.needsUpdate = volume.needsUpdate = true;
        renderer.initTexture(volume);
        front.position.x = 0.5;
        renderer.setRenderTarget(target);
        renderer.render(scene, camera);
        const pixels = new Uint8Array(9);
        renderer.readRenderTargetPixels(target, 0, 0, 3, 3, pixels);
        renderer.setRenderTarget(null);
        front.position.x = 0;
        return [draw(), pixels];
      };
      const [picture, pixels] = frame();

      const eachUnit = (bind) => [0, 1, 2, 3].forEach(bind);
      const changes = [
        ...['BLEND', 'STENCIL_TEST', 'RASTERIZER_DISCARD'].map((name) => () => gl.enable(gl[name])),
        ...['DEPTH_TEST', 'CULL_FACE'].map((name) => () => gl.disable(gl[name])),
        ...['PACK', 'UNPACK']
          .flatMap((way) =>
            ['ALIGNMENT', 'ROW_LENGTH', 'SKIP_PIXELS', 'SKIP_ROWS'].map((name) => `${way}_${name}`),
          )
          .concat('UNPACK_SKIP_IMAGES', 'UNPACK_IMAGE_HEIGHT', 'UNPACK_FLIP_Y_WEBGL')
          .map((name) => () => gl.pixelStorei(gl[name], 8)),
        ...['PIXEL_PACK_BUFFER', 'PIXEL_UNPACK_BUFFER', 'ARRAY_BUFFER'].map(
          (name) => () => gl.bindBuffer(gl[name], gl.createBuffer()),
        ),
        () => (gl.enable(gl.SCISSOR_TEST), gl.scissor(0, 0, 1, 1)),
        () => (gl.enable(gl.POLYGON_OFFSET_FILL), gl.polygonOffset(0, 1e8)),
        () => gl.viewport(0, 0, 1, 1),
        () => gl.colorMask(false, true, false, true),
        () => gl.depthMask(false),
        () => gl.depthFunc(gl.GREATER),
        () => gl.depthRange(1, 1),
        () => gl.clearDepth(0),
        () => gl.cullFace(gl.FRONT),
        () => gl.frontFace(gl.CW),
        () => (gl.blendFunc(gl.ZERO, gl.ZERO), gl.blendEquation(gl.MIN)),
        () => gl.drawBuffers([gl.NONE]),
        () => gl.useProgram(null),
        () => gl.bindVertexArray(gl.createVertexArray()),
        () => gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer()),
        () => eachUnit((unit) => gl.bindBufferBase(gl.UNIFORM_BUFFER, unit, null)),
        () => eachUnit((unit) => gl.bindSampler(unit, gl.createSampler())),
        () =>
          eachUnit((unit) => {
            gl.activeTexture(gl.TEXTURE0 + unit);
            gl.bindTexture(gl.TEXTURE_2D, null);
          }),
      ];
      changes.forEach((change, i) => {
        change();
        renderer.resetState();
        const [again, read] = frame();
        const label = `change ${i}, ${change}`;
        assert.samePicture(again, picture, { step: 0, label });
        assert.equal(read, pixels, label);
        assert.equal(gl.getError(), 0, label);
      });
    },
    options,
  );
});
