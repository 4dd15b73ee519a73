// The uniforms that follow a built-in material's properties. As in three.js, one whose feature is
// off gives nothing, and so leaves its name free for a patch's own uniform.
import { Color } from '../../math/Color.js';
import { Vector2 } from '../../math/Vector2.js';
import { Vector3 } from '../../math/Vector3.js';
import { MAPS, mapOf } from './maps.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { Facts } from './builtInUniforms.js'
 * @import { GlslMaterial } from './subjects.js'
 * @typedef {(material: GlslMaterial, frame: NodeFrame) => unknown} Reader
 */

const color = /* @__PURE__ */ new Color();
const pair = /* @__PURE__ */ new Vector2();
const point = /* @__PURE__ */ new Vector3();

/**
 * Uniforms that are a property of the same name, and the map or the amount that turns each on.
 *
 * @type {Record<string, string>}
 */
const SWITCHED = {
  alphaTest: 'alphaTest',
  aoMapIntensity: 'aoMap',
  lightMapIntensity: 'lightMap',
  displacementScale: 'displacementMap',
  displacementBias: 'displacementMap',
  reflectivity: 'envMap',
  refractionRatio: 'envMap',
  gradientMap: 'gradientMap',
  matcap: 'matcap',
  clearcoat: 'clearcoat',
  clearcoatRoughness: 'clearcoat',
  diffuseRoughness: 'diffuseRoughness',
  dispersion: 'dispersion',
  retroreflectivity: 'retroreflectivity',
  iridescence: 'iridescence',
  iridescenceIOR: 'iridescence',
  iridescenceThicknessMinimum: 'iridescence',
  iridescenceThicknessMaximum: 'iridescence',
  sheenRoughness: 'sheen',
  transmission: 'transmission',
  thickness: 'transmission',
  attenuationDistance: 'transmission',
  attenuationColor: 'transmission',
};

/** @param {Texture | undefined} map */
function transformOf(map) {
  if (map?.matrixAutoUpdate) map.updateMatrix();
  return map?.matrix;
}

/** @type {(value: Color | undefined, factor?: number) => Color | undefined} */
const scaled = (value, factor = 1) =>
  value?.isColor ? color.copy(value).multiplyScalar(factor) : undefined;

/** @type {Record<string, Record<string, Reader>>} Uniforms of one kind of material. */
const OF_KIND = {
  physical: {
    roughness: (m) => m.roughness,
    metalness: (m) => m.metalness,
    ior: (m) => m.ior,
    specularIntensity: (m) => m.specularIntensity,
    specularColor: (m) => m.specularColor,
    sheenColor: (m) => (m.sheen ? scaled(m.sheenColor, m.sheen) : undefined),
    anisotropyVector: ({ anisotropy, anisotropyRotation: angle = 0 }) =>
      anisotropy
        ? pair.set(Math.cos(angle), Math.sin(angle)).multiplyScalar(anisotropy)
        : undefined,
    transmissionSamplerMap: (m, { pass }) =>
      m.transmission ? pass.transmissionTexture : undefined,
    transmissionSamplerSize(m, { pass }) {
      const target = m.transmission ? pass.transmissionTexture?.renderTarget : null;
      return target ? pair.set(target.width, target.height) : undefined;
    },
  },
  phong: {
    specular: (m) => m.specular,
    shininess: (m) => Math.max(m.shininess ?? 0, 1e-4),
  },
  dashed: {
    dashSize: (m) => m.dashSize,
    totalSize: ({ dashSize = 0, gapSize = 0 }) => dashSize + gapSize,
    scale: (m) => m.scale,
  },
  points: {
    size: ({ size = 1 }, { renderer }) => size * renderer.getPixelRatio(),
    scale: (_, { renderer }) => renderer.getSize(pair).y / 2,
    uvTransform: (m) => transformOf(mapOf(m, 'map')),
  },
  sprite: { rotation: (m) => m.rotation },
  shadow: { color: (m) => m.color },
  distance: {
    referencePosition: (_, { camera }) => point.setFromMatrixPosition(camera.matrixWorld),
    nearDistance: (_, { camera }) => Reflect.get(camera, 'near'),
    farDistance: (_, { camera }) => Reflect.get(camera, 'far'),
  },
};

/**
 * @param {string} name
 * @param {Facts} facts
 * @returns {Reader | undefined}
 */
export function findMaterialUniform(name, { kind, isBackSide }) {
  if (!kind) return undefined;
  if (Object.hasOwn(MAPS, name)) return (m) => mapOf(m, name);
  const mapName = name.replace(/Transform$/, '');
  if (Object.hasOwn(MAPS, mapName)) return (m) => transformOf(mapOf(m, mapName));
  if (Object.hasOwn(SWITCHED, name)) {
    const turnsOn = SWITCHED[name];
    return (m) => (Reflect.get(m, turnsOn) ? Reflect.get(m, name) : undefined);
  }

  // Seen from behind, a surface's bumps are dents.
  const sign = isBackSide ? -1 : 1;
  /** @type {(map: string, scale: Vector2 | undefined, material: GlslMaterial) => unknown} */
  const facing = (map, scale, material) =>
    mapOf(material, map) && scale && pair.copy(scale).multiplyScalar(sign);
  /** @type {Record<string, Reader>} */
  const readers = {
    diffuse: (m) => m.color,
    opacity: (m) => m.opacity,
    emissive: (m) => scaled(m.emissive, m.emissiveIntensity),
    bumpScale: (m) => mapOf(m, 'bumpMap') && (m.bumpScale ?? 1) * sign,
    normalScale: (m) => facing('normalMap', m.normalScale, m),
    clearcoatNormalScale: (m) => facing('clearcoatNormalMap', m.clearcoatNormalScale, m),
    envMapIntensity: (m, { scene }) =>
      m.envMap ? m.envMapIntensity : scene.environment ? scene.environmentIntensity : undefined,
    ...OF_KIND[kind],
  };
  return Object.hasOwn(readers, name) ? readers[name] : undefined;
}
