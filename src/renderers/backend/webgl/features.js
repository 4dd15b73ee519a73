/** @type {Record<string, string>} Features go by WebGPU's names, where it has one. */
const EXTENSIONS = {
  'float32-filterable': 'OES_texture_float_linear',
  'float32-blendable': 'EXT_float_blend',
  'rg11b10ufloat-renderable': 'EXT_color_buffer_float',
  'clip-distances': 'WEBGL_clip_cull_distance',
  'dual-source-blending': 'WEBGL_blend_func_extended',
  'texture-formats-tier1': 'EXT_texture_norm16',
  'texture-compression-bc': 'WEBGL_compressed_texture_s3tc',
  'texture-compression-s3tc': 'WEBGL_compressed_texture_s3tc',
  'texture-compression-bptc': 'EXT_texture_compression_bptc',
  'texture-compression-rgtc': 'EXT_texture_compression_rgtc',
  'texture-compression-etc1': 'WEBGL_compressed_texture_etc',
  'texture-compression-etc2': 'WEBGL_compressed_texture_etc',
  'texture-compression-astc': 'WEBGL_compressed_texture_astc',
  'texture-compression-pvrtc': 'WEBGL_compressed_texture_pvrtc',
};

/**
 * @param {WebGL2RenderingContext} gl
 * @returns {(name: string) => boolean} Turns on a feature or an extension the first time it is
 *   asked about, and says whether it is there.
 */
export function createFeatures(gl) {
  /** @type {Map<string, boolean>} */
  const known = new Map();
  return (name) => {
    if (!known.has(name)) known.set(name, gl.getExtension(EXTENSIONS[name] ?? name) !== null);
    return known.get(name) === true;
  };
}
