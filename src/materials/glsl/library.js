import { custom } from '../../nodes/display/toneMapping.js';
import { glsl } from '../base/glslLoading.js';
import { buildGlsl } from './buildGlsl.js';
import { chooseEncoding, decodePixel } from './canvasBlending.js';
import { casterOf, disposeCasters } from './casters.js';
import { customCurveOf } from './customToneMapping.js';
import { forgetHook } from './hook.js';
import { stateOf } from './materialState.js';
import { Sources } from './Sources.js';

/** Makes the texts, and lets the renderers reach the code that builds from them. */
function link() {
  const sources = new Sources();
  glsl.library = {
    build: (builder) => buildGlsl(builder, sources),
    editionOf: (material) => sources.editionOf(material),
    chooseEncoding,
    decodePixel,
    forget(material) {
      stateOf(material).version = -1;
      forgetHook(material);
      disposeCasters(material);
    },
    casterOf: (material, custom, measuresDistance, store) =>
      casterOf(material, custom, measuresDistance, store, sources),
    noticeEdits: () => sources.noticeEdits(),
  };
  custom.curve = customCurveOf(sources);
  return sources;
}

/** Whatever refers to this brings the library into a bundle, ready at once. */
export const sources = /* @__PURE__ */ link();
