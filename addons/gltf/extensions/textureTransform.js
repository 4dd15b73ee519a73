import { number, numbers, wholeNumber } from '../reader/checks.js';

/** @import { Texture } from 'trefoil3d' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'KHR_texture_transform';

/**
 * glTF scales and then rotates, and a texture's own matrix does so the other way round.
 *
 * @this {Texture}
 */
export function updateMatrixAsGLTF() {
  const { offset, repeat, rotation } = this;
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  this.matrix.set(
    repeat.x * cos,
    repeat.y * sin,
    offset.x,
    -repeat.x * sin,
    repeat.y * cos,
    offset.y,
    0,
    0,
    1,
  );
}

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export const textureTransform = (parser) => ({
  name,
  extendTexture(texture, info, pointer) {
    const def = info.extensions?.[name];
    if (!def) return;
    const at = `${pointer}/extensions/${name}`;
    texture.channel = wholeNumber(parser, def.texCoord ?? texture.channel, `${at}/texCoord`);
    texture.offset.fromArray(numbers(parser, def.offset ?? [0, 0], 2, `${at}/offset`));
    texture.repeat.fromArray(numbers(parser, def.scale ?? [1, 1], 2, `${at}/scale`));
    texture.rotation = number(parser, def.rotation ?? 0, `${at}/rotation`);
    texture.matrixAutoUpdate = texture.rotation === 0 || texture.repeat.x === texture.repeat.y;
    updateMatrixAsGLTF.call(texture);
  },
});
