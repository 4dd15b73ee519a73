// The built-in programs: the text of both stages, and the uniforms that they read.
import { Color } from '../../../math/Color.js';
import { Matrix3 } from '../../../math/Matrix3.js';
import { Vector2 } from '../../../math/Vector2.js';
import { Vector3 } from '../../../math/Vector3.js';
import { UniformsUtils } from '../../UniformsUtils.js';
import { asUniforms, mapUniforms } from './uniformsLib.js';

/** @import { ShaderUniforms } from '../../UniformsUtils.js' */
/** @import { Chunks } from '../chunks/index.js' */
/** @import { UniformGroups } from './uniformsLib.js' */

/**
 * A built-in program, ready to be spread into the parameters of a {@link ShaderMaterial}.
 *
 * @typedef {object} ShaderLibShader
 * @property {ShaderUniforms} uniforms The uniforms that it reads, with their first values.
 * @property {string} vertexShader The GLSL of the vertex stage, with its `#include` lines.
 * @property {string} fragmentShader The GLSL of the fragment stage, with its `#include` lines.
 */

const layerUniforms = () => ({
  ...mapUniforms('clearcoatMap', 'clearcoatNormalMap', 'clearcoatRoughnessMap', 'anisotropyMap'),
  ...mapUniforms('diffuseRoughnessMap', 'iridescenceMap', 'iridescenceThicknessMap'),
  ...mapUniforms('sheenColorMap', 'sheenRoughnessMap', 'transmissionMap', 'thicknessMap'),
  ...mapUniforms('specularColorMap', 'specularIntensityMap'),
  ...asUniforms({
    anisotropyVector: new Vector2(),
    attenuationColor: new Color(0),
    attenuationDistance: 0,
    clearcoat: 0,
    clearcoatNormalScale: new Vector2(1, 1),
    clearcoatRoughness: 0,
    diffuseRoughness: 0,
    dispersion: 0,
    iridescence: 0,
    iridescenceIOR: 1.3,
    iridescenceThicknessMaximum: 400,
    iridescenceThicknessMinimum: 100,
    retroreflectivity: 0,
    sheen: 0,
    sheenColor: new Color(0),
    sheenRoughness: 1,
    specularColor: new Color(0xffffff),
    specularIntensity: 1,
    thickness: 0,
    transmission: 0,
    transmissionSamplerMap: null,
    transmissionSamplerSize: new Vector2(),
  }),
});

/**
 * Gives a new object with all built-in programs. Each has its own copy of its uniforms.
 *
 * @param {Chunks} chunks
 * @param {UniformGroups} groups
 */
export function createShaderLib(chunks, groups) {
  const { common, specularmap, envmap, aomap, lightmap, displacementmap, fog, lights } = groups;
  /**
   * @param {string} name
   * @param {ShaderUniforms[]} shared
   * @param {Record<string, unknown>} [own] The first values of its own uniforms.
   * @returns {ShaderLibShader}
   */
  const program = (name, shared, own = {}) => ({
    uniforms: UniformsUtils.merge([...shared, asUniforms(own)]),
    vertexShader: Reflect.get(chunks, `${name}_vert`),
    fragmentShader: Reflect.get(chunks, `${name}_frag`),
  });
  const shaped = [common, groups.bumpmap, groups.normalmap, displacementmap];
  const emission = asUniforms({ emissive: new Color(0) });
  const lit = [...shaped, aomap, lightmap, groups.emissivemap, emission, fog, lights];
  const reflective = [...lit, envmap, asUniforms({ envMapIntensity: 1 })];
  const finish = asUniforms({ roughness: 1, metalness: 0 });
  const standard = [...reflective, groups.roughnessmap, groups.metalnessmap, finish];
  return {
    basic: program('meshbasic', [common, specularmap, envmap, aomap, lightmap, fog]),
    lambert: program('meshlambert', [...reflective, specularmap]),
    phong: program('meshphong', [...reflective, specularmap], {
      specular: new Color(0x111111),
      shininess: 30,
    }),
    standard: program('meshphysical', standard),
    physical: program('meshphysical', [...standard, layerUniforms()]),
    toon: program('meshtoon', [...lit, groups.gradientmap]),
    matcap: program('meshmatcap', [...shaped, fog], { matcap: null }),
    normal: program('meshnormal', shaped),
    depth: program('depth', [common, displacementmap]),
    distance: program('distance', [common, displacementmap], {
      referencePosition: new Vector3(),
      nearDistance: 1,
      farDistance: 1000,
    }),
    shadow: program('shadow', [lights, fog], { color: new Color(0), opacity: 1 }),
    points: program('points', [groups.points, fog]),
    dashed: program('linedashed', [common, fog], { scale: 1, dashSize: 1, totalSize: 2 }),
    sprite: program('sprite', [groups.sprite, fog]),
    background: program('background', [], {
      t2D: null,
      uvTransform: new Matrix3(),
      backgroundIntensity: 1,
    }),
    backgroundCube: program('backgroundCube', [], {
      envMap: null,
      backgroundRotation: new Matrix3(),
      backgroundBlurriness: 0,
      backgroundIntensity: 1,
    }),
    cube: program('cube', [], { tCube: null, tFlip: -1, opacity: 1 }),
    equirect: program('equirect', [], { tEquirect: null }),
  };
}
