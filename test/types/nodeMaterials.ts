// The shading language in materials, compute shaders and post-processing.
import * as THREE from 'trefoil3d/webgpu';
import {
  Fn,
  atomicAdd,
  color,
  float,
  instanceIndex,
  instancedArray,
  mix,
  normalLocal,
  pass,
  positionLocal,
  reference,
  screenUV,
  sin,
  storage,
  texture,
  uv,
  varying,
  vec3,
  vec4,
  workgroupArray,
} from 'trefoil3d/tsl';

declare const renderer: THREE.WebGPURenderer;
declare const scene: THREE.Scene;
declare const camera: THREE.Camera;

const wave = sin(positionLocal.y.mul(9));
const material = new THREE.MeshStandardNodeMaterial();
material.positionNode = positionLocal.add(normalLocal.mul(wave.mul(0.08)));
material.colorNode = mix(texture(new THREE.Texture(), uv()).rgb, color(0x3366ff), varying(wave));
material.roughnessNode = reference('userData.roughness', 'float').mul(0.5);

const places = instancedArray(100, 'vec3');
const counters = storage(new THREE.StorageBufferAttribute(1, 1, Uint32Array), 'uint').toAtomic();
const place: THREE.Node<'vec3'> = places.element(instanceIndex);
const buffer: THREE.StorageBufferNode = places;
renderer.compute(
  Fn(() => {
    const angle = float(instanceIndex).mul(0.3);
    place.assign(vec3(angle.cos(), angle.sin(), 0));
    const before: THREE.Node<'uint'> = atomicAdd(counters.element(0), 1);
    workgroupArray('vec2', 64).element(before).y.addAssign(1);
    // @ts-expect-error The elements stay integers through toAtomic().
    counters.element(0).y;
    // @ts-expect-error The elements are vec3.
    places.element(0).w;
    // @ts-expect-error The elements are vec3.
    places.element(0).assign(uv());
  })().compute(100),
);
await renderer.getArrayBufferAsync(places.value);

const pipeline = new THREE.RenderPipeline(renderer);
const picture = pass(scene, camera).getTextureNode();
pipeline.outputNode = vec4(picture.bgr.mul(screenUV.y.add(0.2)), 1).toneMapping(
  THREE.AgXToneMapping,
);
