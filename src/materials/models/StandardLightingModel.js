import { normalView } from '../../nodes/accessors/normal.js';
import { positionView, positionViewDirection } from '../../nodes/accessors/position.js';
import {
  diffuseContribution,
  metalness,
  roughness,
  specularColor,
  specularColorBlended,
  specularF90,
} from '../../nodes/accessors/shading.js';
import { float, vec3 } from '../../nodes/language/constructors.js';
import { createError } from '../../utils/errors.js';
import { projectedLight } from '../lighting/projections.js';
import { gatherMaterialLights } from '../steps/lighting.js';
import { stateOf } from '../steps/StepState.js';
import { stockOf } from '../steps/stock.js';
import { addTo, baseColor, dim, hold, peek, read } from '../steps/variables.js';
import { LightingModel } from './LightingModel.js';
import { specularOcclusion } from './microfacets.js';
import { plainLight, plainReflection, seenAlong, unshadowedLight } from './plainSurface.js';
import {
  bounces,
  createShadingPoint,
  lampResponse,
  reflection,
  scattering,
} from './shadingPoint.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */
/** @import { LightingModelDirectInput } from './LightingModel.js' */
/** @import { Finish } from './plainSurface.js' */
/** @import { Bounces, ShadingPoint } from './shadingPoint.js' */

/** @returns {Finish} What the material's steps have assigned. */
const readFinish = () => ({
  matte: read(diffuseContribution),
  f0: read(specularColor),
  blendedF0: read(specularColorBlended),
  f90: read(specularF90),
  roughness: read(roughness),
  normal: normalView,
});

/**
 * Does the work of all the model's methods through the functions that every shader shares.
 *
 * @param {NodeBuilder} builder
 */
function lightPlainSurface(builder) {
  gatherMaterialLights(builder);
  const { reflectedLight, irradiance, iblIrradiance, radiance, ambientOcclusion } = builder.context;
  const surroundings = peek(iblIrradiance);
  if (surroundings) addTo(irradiance, surroundings);
  const filters = projectedLight(builder);
  const isShadowed = filters.some(Boolean);
  if (isShadowed) hold(specularColorBlended);

  const finish = readFinish();
  const occlusion = peek(ambientOcclusion) ?? float(1);
  const values = {
    ...finish,
    point: positionView,
    irradiance: peek(irradiance) ?? vec3(0),
    occlusion,
  };
  addTo(
    reflectedLight.directDiffuse,
    isShadowed ? plainLight(values, filters) : unshadowedLight(values),
  );
  if (!surroundings) return;
  const mirrored = plainReflection({
    ...finish,
    color: baseColor(),
    metalness: read(metalness),
    toViewer: positionViewDirection,
    image: read(radiance),
    irradiance: surroundings,
    occlusion,
  });
  addTo(reflectedLight.indirectSpecular, mirrored);
}

/** The metallic-roughness model of glTF, without the layers of {@link PhysicalLightingModel}. */
export class StandardLightingModel extends LightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal The class that the standard material lights with. That is PhysicalLightingModel in a
   *   program that has it, and so could tell. All others do without the code of its layers.
   * @type {new () => StandardLightingModel}
   */
  static _fullest = this;

  constructor() {
    super();
    /**
     * @internal What `start()` has prepared: the surface, what its non-metallic part reflects, and the
     *   share of indirect light that it scatters.
     * @type {{ surface: ShadingPoint, plastic: Bounces, scattered: Node<'vec3'> } | null}
     */
    this._prepared = null;
  }

  /** @param {NodeBuilder} builder */
  start(builder) {
    const { hasStockLighting, chosenLights } = stateOf(builder);
    if (hasStockLighting && !chosenLights && !this._hasLayers()) {
      lightPlainSurface(builder);
      return;
    }
    hold(specularColorBlended);
    const inputs = seenAlong(readFinish(), positionViewDirection);
    const surface = createShadingPoint({ ...inputs, weights: inputs.weights.toVar('lobeWeights') });
    this._addLayers(builder, surface);
    const plastic = bounces(surface);
    const share = scattering(surface, plastic);
    this._prepared = { surface, plastic, scattered: surface.exposure?.mul(share) ?? share };
    super.start(builder);
  }

  /**
   * @param {LightingModelDirectInput} input
   * @param {NodeBuilder} [builder]
   */
  direct({ lightDirection, lightColor, reflectedLight }, builder) {
    const { surface } = this._started();
    const arriving = surface.coats.reduce((light, coat) => coat(lightDirection, light), lightColor);
    const { diffuse, specular } = lampResponse(surface, lightDirection);
    reflectedLight.directDiffuse.addAssign(diffuse.mul(arriving));
    reflectedLight.directSpecular.addAssign(specular.mul(arriving));
  }

  /**
   * Calls `indirectDiffuse()`, `indirectSpecular()` and `ambientOcclusion()`, in that order.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  indirect(builder) {
    this.indirectDiffuse(builder);
    this.indirectSpecular(builder);
    this.ambientOcclusion(builder);
  }

  /**
   * Adds what the surface scatters of `builder.context.irradiance`: the light from ambient and
   * hemisphere lights and the light map.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  indirectDiffuse(builder) {
    const { reflectedLight, irradiance } = builder.context;
    addTo(reflectedLight.indirectDiffuse, read(irradiance).mul(this._started().scattered));
  }

  /**
   * Adds all light from the environment: what the surface mirrors of it, and also what it scatters.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   */
  indirectSpecular(builder) {
    const { reflectedLight, iblIrradiance, radiance } = builder.context;
    const surroundings = peek(iblIrradiance);
    if (!surroundings) return;
    const { surface, plastic, scattered } = this._started();
    const metal = bounces(surface, baseColor());
    const mirrored = reflection(plastic, metal, read(metalness), read(radiance), surroundings);
    addTo(reflectedLight.indirectDiffuse, surroundings.mul(scattered));
    addTo(reflectedLight.indirectSpecular, surface.exposure?.mul(mirrored) ?? mirrored);
  }

  /** @param {NodeBuilder} builder */
  ambientOcclusion(builder) {
    const { reflectedLight, ambientOcclusion } = builder.context;
    const occlusion = peek(ambientOcclusion);
    if (!occlusion) return;
    const { surface } = this._started();
    dim(reflectedLight.indirectDiffuse, occlusion);
    dim(
      reflectedLight.indirectSpecular,
      specularOcclusion(occlusion, surface.cosine, surface.roughness),
    );
  }

  /** @internal See LightingModel. */
  _hasHighlights() {
    return true;
  }

  /** @internal What `start()` has prepared. */
  _started() {
    if (this._prepared) return this._prepared;
    throw createError(
      'MATERIAL_STEP',
      "An override of a lighting model's start() must call the same method of super.",
    );
  }

  /** @internal Whether `_addLayers()` adds any. */
  _hasLayers() {
    return false;
  }

  /**
   * @internal Lets a subclass change the surface before it is lit.
   * @param {NodeBuilder} builder
   * @param {ShadingPoint} surface
   */
  _addLayers(builder, surface) {}
}
