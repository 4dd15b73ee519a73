import { glsl } from '../../materials/base/glslLoading.js';
import { renderOutput } from '../../nodes/display/colorSpace.js';
import { screenCoordinate } from '../../nodes/inputs/builtins.js';
import { screenSize } from '../../nodes/inputs/screen.js';
import { ivec2, vec2 } from '../../nodes/language/constructors.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { ScreenMaterial } from './ScreenMaterial.js';

/** @import { ColorSpace } from '../../constants.js' */
/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */
/** @import { Texture } from '../../textures/Texture.js' */

/** @param {NodeFrame} frame */
const readToneMapping = (frame) => frame.pass.toneMapping;
/** @param {NodeFrame} frame */
const readColorSpace = (frame) => frame.pass.outputColorSpace;
/**
 * On WebGL2 the picture lies as the canvas does, with its bottom row first.
 *
 * @param {NodeFrame} frame
 */
const readIsUpright = (frame) => frame.renderer.backend.isWebGLBackend === true;
const fromBottom = () => vec2(screenCoordinate.x, screenSize.y.sub(screenCoordinate.y));

/**
 * Makes the material that shows a premultiplied picture pixel for pixel, tone mapped and
 * encoded as the frame says. Draw three vertices with it.
 *
 * @param {(frame: NodeFrame) => Texture | null} getTexture
 * @param {() => ColorSpace} readEncoding Empty for a picture that is linear, as most are.
 */
export function createOutputMaterial(getTexture, readEncoding) {
  return new ScreenMaterial((builder) => {
    const pixel = textureInput('render', getTexture, 'picture').load(
      ivec2(builder.watch('render', readIsUpright) ? fromBottom() : screenCoordinate),
    );
    const encoding = builder.watch('render', readEncoding);
    return renderOutput(
      (encoding && glsl.library?.decodePixel(pixel, encoding)) || pixel,
      builder.watch('render', readToneMapping),
      builder.watch('render', readColorSpace),
    );
  });
}
