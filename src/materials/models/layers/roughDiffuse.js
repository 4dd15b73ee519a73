// Portsmouth, Kutz and Hill, "EON: A practical energy-preserving rough diffuse BRDF", 2024.
import { diffuseRoughness, metalness } from '../../../nodes/accessors/shading.js';
import { engineFn } from '../../../nodes/language/engineFn.js';
import { float } from '../../../nodes/language/constructors.js';
import { dot, max, saturate } from '../../../nodes/language/math.js';
import { select } from '../../../nodes/language/operators.js';
import { baseColor, read } from '../../steps/variables.js';

/** @import { Node } from '../../../nodes/core/Node.js' */
/** @import { ShadingPoint } from '../shadingPoint.js' */

/** @param {Node<'float'>} roughness */
export const normalization = (roughness) =>
  float(1).div(roughness.mul(0.5 - 2 / (3 * Math.PI)).add(1));

/** What a white surface loses in the first bounce, for one direction. */
export const lossToward = /* @__PURE__ */ engineFn(
  function lossToward({ cosine, roughness }) {
    const x = cosine.oneMinus();
    const gain = x.mul(0.07144).sub(0.33218).mul(x).add(0.49188).mul(x).add(0.05711).mul(x);
    return max(gain.mul(roughness).add(1).mul(normalization(roughness)).oneMinus(), 0);
  },
  { cosine: 'float', roughness: 'float', return: 'float' },
);

/** @param {ShadingPoint} surface */
export function addRoughDiffuse(surface) {
  const { normal, toViewer, cosine } = surface;
  const color = baseColor();
  const share = read(metalness).oneMinus();
  const roughness = saturate(read(diffuseRoughness)).toVar();
  const average = roughness
    .mul(2 / 3 - 28 / (15 * Math.PI))
    .add(1)
    .mul(normalization(roughness));
  const viewLoss = lossToward(cosine, roughness);
  const regained = color
    .mul(color)
    .mul(average)
    .div(color.mul(average.oneMinus()).oneMinus())
    .mul(viewLoss)
    .toVar();

  surface.diffuseAlbedo = color.mul(viewLoss.oneMinus()).add(regained).mul(share);
  surface.diffuse = (toLight) => {
    const lit = saturate(dot(normal, toLight));
    const across = dot(toViewer, toLight).sub(lit.mul(cosine));
    const backscatter = select(
      across.greaterThan(0),
      across.div(max(max(lit, cosine), 1e-6)),
      across,
    );
    const first = color.mul(backscatter.mul(roughness).add(1).mul(normalization(roughness)));
    return first
      .add(regained.mul(lossToward(lit, roughness).div(max(average.oneMinus(), 1e-6))))
      .mul(share.div(Math.PI));
  };
}
