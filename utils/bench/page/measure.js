import { WebGLRenderer } from 'trefoil3d';
import { WebGPURenderer } from 'trefoil3d/webgpu';
import { workloads } from './workloads.js';

/** Chromium gives these under the flags that the benchmark starts it with. */
const probes = /** @type {{ gc(): void, performance: { memory: { usedJSHeapSize: number } } }} */ (
  /** @type {unknown} */ (globalThis)
);
const heap = () => probes.performance.memory.usedJSHeapSize;

/** @param {number[]} values The first half is taken as warming up. */
function steady(values) {
  const warm = values.slice(values.length >> 1).sort((a, b) => a - b);
  return warm[warm.length >> 1];
}

/**
 * Draws a workload at 128 × 128 pixels, and waits for the GPU between frames.
 *
 * @param {{ workload: string, target: string, frames: number }} request
 */
export async function measure({ workload, target, frames }) {
  const renderer =
    target === 'classic'
      ? new WebGLRenderer()
      : await new WebGPURenderer({ forceWebGL: target === 'webgl2' }).init();
  renderer.setSize(128, 128);
  const reader = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  probes.gc();
  const heapBefore = heap();
  const { scene, camera, update, draw } = workloads[workload](renderer);
  const times = [];
  const garbage = [];
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    update(frame);
    const used = heap();
    const start = performance.now();
    if (draw) draw();
    else renderer.render(scene, camera);
    times.push(performance.now() - start);
    garbage.push(heap() - used);
    reader?.drawImage(renderer.domElement, 0, 0);
    reader?.getImageData(0, 0, 1, 1);
  }
  probes.gc();
  const heapPerChild = (heap() - heapBefore) / scene.children.length;
  renderer.dispose();
  return { cpu: steady(times), first: times[0], garbage: steady(garbage), heapPerChild };
}
