import assert from 'node:assert/strict';
import { create } from 'webgpu';
import { BoxGeometry, Mesh, NodeMaterial, WGSLNodeBuilder } from 'trefoil3d';

/** Builds a material with the given slots, for a device with the given features. */
export function build(slots, { Builder = WGSLNodeBuilder, features = [] } = {}) {
  const material = slots.isMaterial ? slots : new NodeMaterial(slots);
  const renderer = { hasFeature: (name) => features.includes(name) };
  return new Builder(new Mesh(new BoxGeometry(), material), renderer).build();
}

/** Runs `test` with a function that has Dawn validate the stages of a build. */
export async function withDawn(test) {
  const gpu = create(['backend=null']);
  const adapter = await gpu.requestAdapter();
  const device = await adapter.requestDevice({ requiredFeatures: [...adapter.features] });
  try {
    await test(async ({ vertexShader, fragmentShader, computeShader }) => {
      for (const code of [vertexShader, fragmentShader, computeShader].filter(Boolean)) {
        device.pushErrorScope('validation');
        device.createShaderModule({ code });
        assert.equal((await device.popErrorScope())?.message, undefined);
      }
    });
  } finally {
    device.destroy();
  }
  // Dawn must outlive its device.
  return gpu;
}
