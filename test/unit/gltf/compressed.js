// Compressed test data, and a loader with the upstream decoders that three.js's package carries.
import { fileURLToPath } from 'node:url';
import draco3d from 'draco3d';
import { createDefaultContainer, write } from 'ktx-parse';
import { MeshoptDecoder } from 'trefoil3d/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'trefoil3d/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'trefoil3d/addons/loaders/KTX2Loader.js';
import { Model, TRIANGLE } from './model.js';

export const LIBS = fileURLToPath(
  new URL('../../../node_modules/three/examples/jsm/libs/', import.meta.url),
);
export const dracoLoader = new DRACOLoader().setDecoderPath(`${LIBS}draco/`);
export const ktx2Loader = new KTX2Loader().setTranscoderPath(`${LIBS}basis/`);

export const withDecoders = () =>
  new GLTFLoader()
    .setDRACOLoader(dracoLoader)
    .setKTX2Loader(ktx2Loader)
    .setMeshoptDecoder(MeshoptDecoder);

/** A triangle whose attribute 0 is its position, and 1 its colour of 0.5. */
export async function dracoTriangle() {
  const draco = await draco3d.createEncoderModule({});
  const [builder, mesh, encoder, out] = [
    new draco.MeshBuilder(),
    new draco.Mesh(),
    new draco.Encoder(),
    new draco.DracoInt8Array(),
  ];
  builder.AddFacesToMesh(mesh, 1, Uint32Array.of(0, 1, 2));
  builder.AddFloatAttributeToMesh(mesh, draco.POSITION, 3, 3, Float32Array.from(TRIANGLE));
  builder.AddFloatAttributeToMesh(mesh, draco.COLOR, 3, 3, new Float32Array(9).fill(0.5));
  encoder.SetEncodingMethod(draco.MESH_SEQUENTIAL_ENCODING);
  return Uint8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, out) }, (_, i) =>
    out.GetValue(i),
  );
}

export async function dracoModel() {
  const model = new Model();
  const POSITION = model.add('accessors', { componentType: 5126, type: 'VEC3', count: 3 });
  const KHR_draco_mesh_compression = {
    bufferView: model.view(await dracoTriangle()),
    attributes: { POSITION: 0 },
  };
  model.root({
    mesh: model.mesh({ attributes: { POSITION }, extensions: { KHR_draco_mesh_compression } }),
  });
  return model;
}

export function ktx2(levelData, fields, descriptor) {
  const container = {
    ...createDefaultContainer(),
    pixelWidth: 4,
    pixelHeight: 4,
    levelCount: 1,
    ...fields,
  };
  container.levels = [{ levelData, uncompressedByteLength: levelData.length }];
  Object.assign(container.dataFormatDescriptor[0], descriptor);
  return write(container).slice();
}

/** One UASTC block in mode 8, a solid colour: five bits of mode, then RGBA. */
export function uastc([r, g, b], fields) {
  const block = new Uint8Array(16);
  new DataView(block.buffer).setBigUint64(
    0,
    0x17n | (BigInt(r + g * 2 ** 8 + b * 2 ** 16 + 255 * 2 ** 24) << 5n),
    true,
  );
  const samples = [
    {
      bitOffset: 0,
      bitLength: 127,
      channelType: 0,
      samplePosition: [0, 0, 0, 0],
      sampleLower: 0,
      sampleUpper: 2 ** 32 - 1,
    },
  ];
  return ktx2(block, fields, {
    colorModel: 166,
    texelBlockDimension: [3, 3, 0, 0],
    bytesPlane: [16, 0, 0, 0, 0, 0, 0, 0],
    samples,
  });
}

export function basisModel(color) {
  const model = new Model();
  const KHR_texture_basisu = {
    source: model.add('images', { bufferView: model.view(uastc(color)), mimeType: 'image/ktx2' }),
  };
  const baseColorTexture = { index: model.add('textures', { extensions: { KHR_texture_basisu } }) };
  const material = model.add('materials', {
    pbrMetallicRoughness: { baseColorTexture },
    extensions: { KHR_materials_unlit: {} },
  });
  model.root({
    mesh: model.mesh({
      material,
      attributes: { TEXCOORD_0: model.accessor([0, 0, 1, 0, 0, 1], 'VEC2') },
    }),
  });
  return model;
}
