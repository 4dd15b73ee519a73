// The bundler takes the upstream Draco and Basis Universal decoders (Apache-2.0) from npm packages.
// If you serve those files yourself, pass their folders and leave out the manager.
import { LoadingManager, type WebGPURenderer } from 'trefoil3d';
import { DRACOLoader } from 'trefoil3d/addons/loaders/DRACOLoader.js';
import { KTX2Loader } from 'trefoil3d/addons/loaders/KTX2Loader.js';
import dracoWasm from 'draco3d/draco_decoder.wasm';
import dracoScript from 'draco3d/draco_decoder_nodejs.js' with { type: 'text' };
import basisScript from '../../../node_modules/@loaders.gl/textures/dist/libs/basis_transcoder.js' with { type: 'text' };
import basisWasm from '../../../node_modules/@loaders.gl/textures/dist/libs/basis_transcoder.wasm';

export function createDecoders(renderer: WebGPURenderer) {
  const urls: Record<string, string> = {
    'draco/draco_wasm_wrapper.js': URL.createObjectURL(new Blob([dracoScript])),
    'draco/draco_decoder.wasm': dracoWasm,
    'basis/basis_transcoder.js': URL.createObjectURL(new Blob([basisScript])),
    'basis/basis_transcoder.wasm': basisWasm,
  };
  const manager = new LoadingManager().setURLModifier((url) => urls[url] ?? url);
  return {
    draco: new DRACOLoader(manager).setDecoderPath('draco/'),
    ktx2: new KTX2Loader(manager).setTranscoderPath('basis/').detectSupport(renderer),
  };
}
