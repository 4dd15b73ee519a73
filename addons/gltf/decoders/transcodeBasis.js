// Runs in a worker, on the API of Basis Universal's Emscripten build
// (https://github.com/BinomialLLC/basis_universal).

/** @typedef {{ buffer: ArrayBuffer, target: string }} BasisJob `target` names a `transcoder_texture_format`. */
/**
 * @typedef {{ isValid(): boolean, startTranscoding(): number, getLevels(): number, getLayers(): number, close(): void, delete(): void,
 *   getImageTranscodedSizeInBytes(level: number, layer: number, face: number, format: number): number,
 *   transcodeImage(into: Uint8Array, level: number, layer: number, face: number, format: number, alphaForOpaque: number, channel0: number, channel1: number): number
 * }} BasisFile
 */
/**
 * @typedef {{ initializeBasis(): void, KTX2File: new (bytes: Uint8Array) => BasisFile,
 *   transcoder_texture_format: Record<string, { value: number } | undefined> }} BasisModule
 */

/**
 * @param {BasisModule} basis
 * @param {BasisJob} job
 */
export function transcodeBasis(basis, { buffer, target }) {
  basis.initializeBasis();
  const format = basis.transcoder_texture_format[target]?.value;
  if (format === undefined) throw new Error(`this Basis transcoder is too old to write ${target}.`);
  const file = new basis.KTX2File(new Uint8Array(buffer));
  const damaged = 'the Basis data is damaged or cut short.';
  if (!file.isValid() || !file.startTranscoding()) throw new Error(damaged);
  const layers = file.getLayers() || 1;
  const levels = Array.from({ length: file.getLevels() }, (_, level) => {
    const size = file.getImageTranscodedSizeInBytes(level, 0, 0, format);
    const bytes = new Uint8Array(size * layers);
    for (let layer = 0; layer < layers; layer++) {
      const into = bytes.subarray(size * layer, size * (layer + 1));
      if (!file.transcodeImage(into, level, layer, 0, format, 0, -1, -1)) throw new Error(damaged);
    }
    return bytes;
  });
  file.close();
  file.delete();
  return { result: levels, arrays: levels };
}
