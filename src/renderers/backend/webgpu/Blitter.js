import { extentAt } from '../resources/extents.js';
import { run } from './device.js';

/** @import { GpuImage } from '../resources/TextureCache.js' */

/**
 * A triangle that covers the target. The first instance carries the one parameter, a pair of
 * 16-bit numbers, so that no buffer is needed.
 */
const COVER = `
struct Corner { @builtin(position) at: vec4f, @location(0) uv: vec2f, @location(1) @interpolate(flat, either) pair: vec2u }
@vertex fn cover(@builtin(vertex_index) v: u32, @builtin(instance_index) i: u32) -> Corner {
  let uv = vec2f(vec2u(v & 2, v & 1) * vec2u(1, 2));
  return Corner(vec4f(uv * vec2f(2, -2) + vec2f(-1, 1), 0, 1), uv, vec2u(i & 65535, i >> 16));
}`;

/**
 * @param {GPUTexture} texture
 * @param {number} level
 * @param {number} layer
 * @returns {GPUTextureView} Of one layer, or of the whole volume.
 */
export function viewOf(texture, level, layer) {
  const { dimension } = texture;
  return texture.createView({
    dimension,
    baseMipLevel: level,
    mipLevelCount: 1,
    baseArrayLayer: dimension === '3d' ? 0 : layer,
    arrayLayerCount: 1,
  });
}

/** Does by drawing what WebGPU has no command for: mipmaps, depth resolves and converting copies. */
export class Blitter {
  /** @type {Map<string, GPURenderPipeline>} */
  #pipelines = new Map();
  /** @type {GPUSampler | undefined} */
  #sampler;
  #device;

  /** @param {GPUDevice} device */
  constructor(device) {
    this.#device = device;
  }

  /** @param {GpuImage<GPUTexture>} image */
  generateMipmaps(image) {
    const { native } = image;
    const volume = image.dimension === '3d';
    const at = volume ? 'vec3f(c.uv, (f32(c.pair.x) + 0.5) / f32(c.pair.y))' : 'c.uv';
    const pipeline = this.#getPipeline(
      native.format,
      `texture_${native.dimension}<f32>`,
      `textureSample(source, smoothly, ${at})`,
    );
    const sampler = (this.#sampler ??= this.#device.createSampler({
      minFilter: 'linear',
      magFilter: 'linear',
    }));
    run(this.#device, (encoder) => {
      for (let level = 1; level < image.levels; level++) {
        const { layers } = extentAt(image, level);
        for (let layer = 0; layer < layers; layer++) {
          const resources = [viewOf(native, level - 1, layer), sampler];
          this.#draw(encoder, pipeline, resources, native, level, layer, layer, layers);
        }
      }
    });
  }

  /**
   * Fills a layer of `target` from the texels that start at `x`, `y`. Of a multisampled depth
   * buffer it takes the first sample.
   *
   * @param {GPUCommandEncoder} encoder
   * @param {GPUTexture} source
   * @param {GPUTexture} target
   * @param {number} layer
   * @param {number} x
   * @param {number} y
   */
  copy(encoder, source, target, layer, x, y) {
    const depth = source.format.startsWith('depth');
    const type = depth
      ? `texture_depth${source.sampleCount > 1 ? '_multisampled' : ''}_2d`
      : 'texture_2d<f32>';
    const pipeline = this.#getPipeline(
      target.format,
      type,
      'textureLoad(source, vec2u(c.at.xy) + c.pair, 0)',
    );
    const view = source.createView({
      dimension: '2d',
      aspect: depth ? 'depth-only' : 'all',
    });
    this.#draw(encoder, pipeline, [view], target, 0, layer, x, y);
  }

  /**
   * @param {GPUTextureFormat} format
   * @param {string} type The source's.
   * @param {string} value
   */
  #getPipeline(format, type, value) {
    const key = format + type + value;
    let pipeline = this.#pipelines.get(key);
    if (!pipeline) {
      const depth = format.startsWith('depth');
      const module = this.#device.createShaderModule({
        code: `${COVER}
@group(0) @binding(0) var source: ${type};
@group(0) @binding(1) var smoothly: sampler;
@fragment fn fill(c: Corner) -> ${depth ? '@builtin(frag_depth) f32' : '@location(0) vec4f'} { return ${value}; }`,
      });
      pipeline = this.#device.createRenderPipeline({
        layout: 'auto',
        vertex: { module },
        fragment: { module, targets: depth ? [] : [{ format }] },
        depthStencil: depth
          ? { format, depthWriteEnabled: true, depthCompare: 'always' }
          : undefined,
      });
      this.#pipelines.set(key, pipeline);
    }
    return pipeline;
  }

  /**
   * @param {GPUCommandEncoder} encoder
   * @param {GPURenderPipeline} pipeline
   * @param {GPUBindingResource[]} resources
   * @param {GPUTexture} target
   * @param {number} level
   * @param {number} layer
   * @param {number} low
   * @param {number} high
   */
  #draw(encoder, pipeline, resources, target, level, layer, low, high) {
    const view = viewOf(target, level, layer);
    const depthSlice = target.dimension === '3d' ? layer : undefined;
    const pass = encoder.beginRenderPass(
      target.format.startsWith('depth')
        ? {
            colorAttachments: [],
            depthStencilAttachment: {
              view,
              depthLoadOp: 'load',
              depthStoreOp: 'store',
              stencilReadOnly: true,
            },
          }
        : { colorAttachments: [{ view, depthSlice, loadOp: 'clear', storeOp: 'store' }] },
    );
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    pass.setPipeline(pipeline);
    pass.setBindGroup(
      0,
      this.#device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }),
    );
    pass.draw(3, 1, 0, low + high * 65536);
    pass.end();
  }
}
