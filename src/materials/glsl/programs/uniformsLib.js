// The uniforms that the chunks declare, in groups, with their first values.
import { Color } from '../../../math/Color.js';
import { Matrix3 } from '../../../math/Matrix3.js';
import { Vector2 } from '../../../math/Vector2.js';

/** @import { Texture } from '../../../textures/Texture.js' */

/**
 * @template {object} T
 * @param {T} values
 * @returns {{ [K in keyof T]: { value: T[K] } }}
 */
export const asUniforms = (values) =>
  /** @type {never} */ (
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }]))
  );

/** @returns {Texture | null} */
const noTexture = () => null;

/**
 * The uniforms of maps: a texture and a transform for each.
 *
 * @template {string} K
 * @param {K[]} names
 * @returns {Record<K, { value: Texture | null }> & Record<`${K}Transform`, { value: Matrix3 }>}
 */
export const mapUniforms = (...names) =>
  /** @type {never} */ (
    Object.fromEntries(
      names.flatMap((name) => [
        [name, { value: null }],
        [`${name}Transform`, { value: new Matrix3() }],
      ]),
    )
  );

/** @returns {{ value: unknown[] }} An array that the renderer fills. */
const list = () => ({ value: [] });

/**
 * An array of structs that the renderer fills.
 *
 * @param {string} members Their names.
 * @returns {{ value: unknown[], properties: Record<string, unknown> }}
 */
const structs = (members) => ({
  value: [],
  properties: Object.fromEntries(members.split(' ').map((name) => [name, {}])),
});

const SHADOW = 'shadowIntensity shadowBias shadowNormalBias shadowRadius shadowMapSize';

const lightUniforms = () => ({
  ambientLightColor: list(),
  lightProbe: list(),
  sunLights: structs('direction color'),
  sunLightShadows: structs(SHADOW),
  sunShadowMatrix: list(),
  sunShadowCascade: list(),
  directionalLights: structs('direction color'),
  directionalLightShadows: structs(SHADOW),
  directionalShadowMatrix: list(),
  spotLights: structs('color position direction distance coneCos penumbraCos decay'),
  spotLightShadows: structs(SHADOW),
  spotLightMap: list(),
  spotLightMatrix: list(),
  pointLights: structs('color position decay distance'),
  pointLightShadows: structs(`${SHADOW} shadowCameraNear shadowCameraFar`),
  pointShadowMatrix: list(),
  hemisphereLights: structs('direction skyColor groundColor'),
  rectAreaLights: structs('color position width height'),
  ...asUniforms({ ltc_1: noTexture(), ltc_2: noTexture() }),
  probesSH: list(),
  probesMin: list(),
  probesMax: list(),
  probesResolution: list(),
});

const paint = () => asUniforms({ diffuse: new Color(0xffffff), opacity: 1, alphaTest: 0 });

/** Gives a new object with all groups of uniforms. */
export const createUniformsLib = () => ({
  common: { ...paint(), ...mapUniforms('map', 'alphaMap') },
  specularmap: mapUniforms('specularMap'),
  envmap: asUniforms({
    envMap: noTexture(),
    envMapRotation: new Matrix3(),
    reflectivity: 1,
    ior: 1.5,
    refractionRatio: 0.98,
    dfgLUT: noTexture(),
  }),
  aomap: { ...mapUniforms('aoMap'), aoMapIntensity: { value: 1 } },
  lightmap: { ...mapUniforms('lightMap'), lightMapIntensity: { value: 1 } },
  bumpmap: { ...mapUniforms('bumpMap'), bumpScale: { value: 1 } },
  normalmap: { ...mapUniforms('normalMap'), normalScale: { value: new Vector2(1, 1) } },
  displacementmap: {
    ...mapUniforms('displacementMap'),
    ...asUniforms({ displacementScale: 1, displacementBias: 0 }),
  },
  emissivemap: mapUniforms('emissiveMap'),
  metalnessmap: mapUniforms('metalnessMap'),
  roughnessmap: mapUniforms('roughnessMap'),
  gradientmap: asUniforms({ gradientMap: noTexture() }),
  fog: asUniforms({ fogDensity: 0.00025, fogNear: 1, fogFar: 2000, fogColor: new Color(0xffffff) }),
  lights: lightUniforms(),
  points: {
    ...paint(),
    ...mapUniforms('alphaMap'),
    ...asUniforms({ size: 1, scale: 1, map: noTexture(), uvTransform: new Matrix3() }),
  },
  sprite: {
    ...paint(),
    ...mapUniforms('map', 'alphaMap'),
    ...asUniforms({ center: new Vector2(0.5, 0.5), rotation: 0 }),
  },
});

/** @typedef {ReturnType<typeof createUniformsLib>} UniformGroups */
