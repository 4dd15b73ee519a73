// The software GPU of the browser tests has no second blend source, but Dawn's null device does.
import assert from 'node:assert/strict';
import * as THREE from 'trefoil3d';
import { vec4 } from 'trefoil3d/tsl';
import { create } from 'webgpu';
import { translateBlending } from '../../../src/renderers/backend/webgl/GLState.js';

class Covering extends THREE.NodeMaterial {
  setupShader(builder) {
    builder.enableDualSourceBlending();
    return { vertex: vec4(0, 0, 0, 1), fragment: [vec4(1), vec4(0.2, 0.6, 0.8, 1)] };
  }
}

describe("a shader's second blend source", () => {
  // Dawn must outlive its device.
  let gpu;
  after(() => (gpu = null));

  it('stands in for its alpha in a valid WebGPU pipeline', async () => {
    gpu = create(['backend=null']);
    const adapter = await gpu.requestAdapter();
    const device = await adapter.requestDevice({ requiredFeatures: ['dual-source-blending'] });
    const blends = [];
    const createPipeline = device.createRenderPipeline.bind(device);
    device.createRenderPipeline = (descriptor) => {
      blends.push(descriptor.fragment.targets[0].blend);
      return createPipeline(descriptor);
    };
    const renderer = await new THREE.WebGPURenderer({ device }).init();
    try {
      const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), new Covering());
      mesh.material.transparent = true;
      mesh.frustumCulled = false;
      renderer.setRenderTarget(new THREE.RenderTarget(1, 1));
      device.pushErrorScope('validation');
      renderer.render(mesh, new THREE.OrthographicCamera());
      assert.equal((await device.popErrorScope())?.message, undefined);
      assert.deepEqual(blends, [
        {
          color: { operation: 'add', srcFactor: 'src1', dstFactor: 'one-minus-src1' },
          alpha: { operation: 'add', srcFactor: 'one', dstFactor: 'one-minus-src1-alpha' },
        },
      ]);
    } finally {
      renderer.dispose();
      device.destroy();
    }
  });

  it("is spelled in WEBGL_blend_func_extended's numbers", () => {
    const [ADD, ONE] = [0x8006, 1];
    const [SRC1_COLOR, ONE_MINUS_SRC1_COLOR, ONE_MINUS_SRC1_ALPHA] = [0x88f9, 0x88fa, 0x88fb];
    const wanted = [ADD, SRC1_COLOR, ONE_MINUS_SRC1_COLOR, ADD, ONE, ONE_MINUS_SRC1_ALPHA];
    assert.deepEqual(translateBlending({ blending: THREE.NormalBlending }, true), wanted);
  });
});
