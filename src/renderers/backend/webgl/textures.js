import { warnOnce } from '../../../utils/errors.js';
import { textureError } from '../resources/texels.js';
import { compressedFormatOf, constantOf, internalFormatOf, transferFormatOf } from './formats.js';

/**
 * @import { TexelFormat } from '../resources/texelFormats.js'
 * @import { Texels } from '../resources/texels.js'
 * @import { Corner, Extent, GpuImage, TextureDriver } from '../resources/TextureCache.js'
 * @import { Dimension } from '../resources/textureImages.js'
 * @import { Copier } from './Copier.js'
 * @import { GLState } from './GLState.js'
 */

/**
 * A texture, or a renderbuffer when `target` is `RENDERBUFFER`.
 *
 * @typedef {{ object: WebGLTexture, target: number, internalFormat: number, filterable?: boolean,
 *   isForeign?: boolean }} GLTexture
 */

/**
 * @param {WebGL2RenderingContext} gl
 * @param {Dimension} dimension
 */
export function targetOf(gl, dimension) {
  return {
    '2d': gl.TEXTURE_2D,
    '2d-array': gl.TEXTURE_2D_ARRAY,
    cube: gl.TEXTURE_CUBE_MAP,
    '3d': gl.TEXTURE_3D,
  }[dimension];
}

/**
 * @param {GLState} state
 * @param {Dimension} dimension
 * @param {number} internalFormat
 * @param {number} levels
 * @param {Extent} extent
 * @returns {GLTexture}
 */
export function createTexture(state, dimension, internalFormat, levels, { width, height, layers }) {
  const { gl } = state;
  const object = gl.createTexture();
  const target = targetOf(gl, dimension);
  state.select(state.uploadUnit, target, object);
  if (dimension === '2d' || dimension === 'cube')
    gl.texStorage2D(target, levels, internalFormat, width, height);
  else gl.texStorage3D(target, levels, internalFormat, width, height, layers);
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return { object, target, internalFormat };
}

/**
 * @param {TexelFormat} format
 * @param {(name: string) => boolean} hasFeature
 */
function isFilterable({ name }, hasFeature) {
  return !/int|depth/.test(name) && (!name.endsWith('32float') || hasFeature('float32-filterable'));
}

/**
 * @param {GLState} state
 * @param {Texels} texels
 * @param {Corner} from
 * @param {GpuImage<GLTexture>} image
 * @param {Corner} to
 * @param {Extent} extent
 */
function write(
  state,
  texels,
  from,
  { native, format, dimension },
  { x, y, z, level },
  { width, height, layers },
) {
  const { gl } = state;
  const { data, rowLength, rows } = texels;
  const flat = dimension === '2d' || dimension === 'cube';
  const target = dimension === 'cube' ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + z : native.target;
  state.select(state.uploadUnit, native.target, native.object);

  if (data && format.blockWidth > 1) {
    // Compressed uploads know no row length, so the blocks are gathered.
    const tight = Math.ceil(width / format.blockWidth) * format.bytes;
    const tall = Math.ceil(height / format.blockHeight);
    const start =
      (from.z * rows + from.y / format.blockHeight) * rowLength +
      (from.x / format.blockWidth) * format.bytes;
    let blocks = format.name.startsWith('pvrtc')
      ? data
      : data.subarray(start, start + tight * tall * layers);
    if (tight !== rowLength || tall !== rows) {
      blocks = new Uint8Array(tight * tall * layers);
      for (let row = 0; row < tall * layers; row++) {
        const at = start + (Math.floor(row / tall) * rows + (row % tall)) * rowLength;
        blocks.set(data.subarray(at, at + tight), row * tight);
      }
    }
    if (flat)
      gl.compressedTexSubImage2D(target, level, x, y, width, height, native.internalFormat, blocks);
    else
      gl.compressedTexSubImage3D(
        target,
        level,
        x,
        y,
        z,
        width,
        height,
        layers,
        native.internalFormat,
        blocks,
      );
    return;
  }

  const [layout, type] = transferFormatOf(gl, format);
  try {
    if (data) {
      const start = (from.z * rows + from.y) * rowLength + from.x * format.channels;
      state.setUnpacking(rowLength / format.channels, rows, 0, 0, false, false);
      if (flat) gl.texSubImage2D(target, level, x, y, width, height, layout, type, data, start);
      else
        gl.texSubImage3D(target, level, x, y, z, width, height, layers, layout, type, data, start);
    } else {
      const picture = /** @type {ImageBitmap} */ (texels.picture);
      state.setUnpacking(
        0,
        0,
        from.x,
        from.y + from.z * height,
        texels.flipY,
        texels.premultiplyAlpha,
      );
      if (flat) gl.texSubImage2D(target, level, x, y, width, height, layout, type, picture);
      else gl.texSubImage3D(target, level, x, y, z, width, height, layers, layout, type, picture);
    }
  } finally {
    state.setUnpacking(0, 0, 0, 0, false, false);
  }
}

/**
 * @param {GLState} state
 * @param {(name: string) => boolean} hasFeature
 * @param {Copier} copier
 * @param {boolean | undefined} flipsAsWebGL
 * @returns {TextureDriver<GLTexture>}
 */
export function createTextureDriver(state, hasFeature, copier, flipsAsWebGL) {
  const { gl } = state;
  /** @type {Partial<Record<Dimension, [number, number]>>} */
  const limits = {};
  return {
    hasFeature,
    getLimits(dimension) {
      if (gl.isContextLost()) return [Infinity, Infinity];
      const volume = dimension === '3d' && gl.MAX_3D_TEXTURE_SIZE;
      return (limits[dimension] ??= [
        gl.getParameter(
          volume || (dimension === 'cube' ? gl.MAX_CUBE_MAP_TEXTURE_SIZE : gl.MAX_TEXTURE_SIZE),
        ),
        gl.getParameter(volume || gl.MAX_ARRAY_TEXTURE_LAYERS),
      ]);
    },
    canMipmap: (format) =>
      format.blockWidth === 1 && !/snorm|e5/.test(format.name) && isFilterable(format, hasFeature),
    create({ dimension, levels, format, ...extent }, texture) {
      const { name } = format;
      let internalFormat;
      if (format.blockWidth > 1) {
        // What WebGPU has as one feature comes in four extensions.
        const family = /bc[45]/.test(name) ? 'rgtc' : /bc[67]/.test(name) ? 'bptc' : '';
        const extra = family
          ? `texture-compression-${family}`
          : format.srgb && name[0] === 'b' && 'WEBGL_compressed_texture_s3tc_srgb';
        if (extra && !hasFeature(extra)) {
          throw textureError(
            texture,
            'TEXTURE_FORMAT',
            `its format needs "${extra}", which this device lacks.`,
          );
        }
        internalFormat = compressedFormatOf(texture.format, format);
      } else if (texture.internalFormat && format.given === format.channels) {
        internalFormat = constantOf(gl, texture.internalFormat);
      } else if (texture.internalFormat && !/^RGB(8|16F|32F)$/.test(texture.internalFormat)) {
        // Those three hold the same values as what is stored in their place.
        warnOnce(
          `These texels are stored as RGBA, so internalFormat "${texture.internalFormat}" has no effect.`,
        );
      }
      const native = createTexture(
        state,
        dimension,
        internalFormat ?? internalFormatOf(gl, format),
        levels,
        extent,
      );
      return { ...native, filterable: isFilterable(format, hasFeature) };
    },
    write(texels, from, image, to, extent) {
      const isBitmap = globalThis.ImageBitmap && texels.picture instanceof ImageBitmap;
      if (flipsAsWebGL || !isBitmap || !texels.flipY)
        return write(state, texels, from, image, to, extent);
      // WebGL does not turn a bitmap over, and WebGPU does, so it is turned on the GPU.
      const whole = { width: texels.width, height: texels.height, layers: 1 };
      const native = createTexture(state, '2d', image.native.internalFormat, 1, whole);
      const upright = { ...image, native, dimension: /** @type {const} */ ('2d') };
      const origin = { x: 0, y: 0, z: 0, level: 0 };
      write(state, texels, origin, upright, origin, whole);
      copier.copy(upright, { ...from, y: whole.height - from.y }, image, to, extent, -1);
      gl.deleteTexture(native.object);
    },
    read: (...parameters) => copier.readLater(...parameters),
    copy: (...parameters) => copier.copy(...parameters),
    generateMipmaps({ native }) {
      state.select(state.uploadUnit, native.target, native.object);
      gl.generateMipmap(native.target);
    },
    destroy: ({ object }) => gl.deleteTexture(object),
  };
}
