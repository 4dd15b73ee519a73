// What the GLSL side reads of a material, an object and a frame. Libraries give any material any
// of these properties, so all but the base class's are optional. This file holds types only.

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { InstancedMesh } from '../../objects/InstancedMesh.js'
 * @import { SkinnedMesh } from '../../objects/SkinnedMesh.js'
 * @import { Sprite } from '../../objects/Sprite.js'
 * @import { Texture } from '../../textures/Texture.js'
 * @import { LineDashedMaterial } from '../LineDashedMaterial.js'
 * @import { Material } from '../Material.js'
 * @import { MeshDepthMaterial } from '../MeshDepthMaterial.js'
 * @import { MeshPhongMaterial } from '../MeshPhongMaterial.js'
 * @import { MeshPhysicalMaterial } from '../MeshPhysicalMaterial.js'
 * @import { PointsMaterial } from '../PointsMaterial.js'
 * @import { ShaderMaterial } from '../ShaderMaterial.js'
 * @import { SpriteMaterial } from '../SpriteMaterial.js'
 */

/**
 * @typedef {Material & Partial<Omit<MeshPhysicalMaterial, keyof Material | 'defines'>>
 *   & Partial<Omit<ShaderMaterial, keyof Material>>
 *   & Partial<Pick<MeshPhongMaterial, 'specular' | 'shininess' | 'specularMap' | 'combine' | 'refractionRatio'>>
 *   & Partial<Pick<LineDashedMaterial, 'scale' | 'dashSize' | 'gapSize'>>
 *   & Partial<Pick<PointsMaterial, 'size' | 'sizeAttenuation'>>
 *   & Partial<Pick<SpriteMaterial, 'rotation'>> & Partial<Pick<MeshDepthMaterial, 'depthPacking'>>
 *   & { gradientMap?: Texture | null, matcap?: Texture | null, isRawShaderMaterial?: boolean }} GlslMaterial
 */

/**
 * @typedef {Object3D & Partial<Pick<InstancedMesh, 'instanceMatrix' | 'instanceColor' | 'morphTexture'>>
 *   & Partial<Pick<SkinnedMesh, 'bindMatrix' | 'bindMatrixInverse' | 'skeleton' | 'morphTargetInfluences' | 'geometry'>>
 *   & Partial<Pick<Sprite, 'center'>>
 *   & { isInstancedMesh?: boolean, isSkinnedMesh?: boolean, isPoints?: boolean }} GlslObject
 */

/**
 * @typedef {object} Subjects
 * @property {NodeFrame} render
 * @property {GlslMaterial} material
 * @property {BufferGeometry} geometry
 * @property {GlslObject} object
 */

/** @typedef {<S extends keyof Subjects, T>(scope: S, read: (subject: Subjects[S]) => T) => T} WatchFunction */

export {};
