/**
 * A node of any shader type.
 *
 * @typedef {import('../nodes/core/Node.js').Node} AnyNode
 */

/**
 * The properties of a material class that its constructor takes. Colors may be given in any form.
 *
 * @template T
 * @typedef {import('../../types/materials.js').MaterialValues<T>} ParametersOf
 */

/**
 * A material in the JSON scene format: its properties by name, with textures and nodes as uuids.
 *
 * @typedef {{ uuid?: string, type?: string, [property: string]: any }} MaterialJSON
 */

/**
 * The JSON of the textures, images and nodes that materials share, by uuid.
 *
 * @typedef {{ textures: Record<string, any>, images: Record<string, any>, nodes?: Record<string, any> }} MaterialMeta
 */

/** @typedef {ParametersOf<import('./LineBasicMaterial.js').LineBasicMaterial>} LineBasicMaterialParameters */
/** @typedef {ParametersOf<import('./node/LineBasicNodeMaterial.js').LineBasicNodeMaterial>} LineBasicNodeMaterialParameters */
/** @typedef {ParametersOf<import('./LineDashedMaterial.js').LineDashedMaterial>} LineDashedMaterialParameters */
/** @typedef {ParametersOf<import('./node/LineDashedNodeMaterial.js').LineDashedNodeMaterial>} LineDashedNodeMaterialParameters */
/** @typedef {ParametersOf<import('./Material.js').Material>} MaterialParameters */
/** @typedef {ParametersOf<import('./MeshBasicMaterial.js').MeshBasicMaterial>} MeshBasicMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshBasicNodeMaterial.js').MeshBasicNodeMaterial>} MeshBasicNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshDepthMaterial.js').MeshDepthMaterial>} MeshDepthMaterialParameters */
/** @typedef {ParametersOf<import('./MeshDistanceMaterial.js').MeshDistanceMaterial>} MeshDistanceMaterialParameters */
/** @typedef {ParametersOf<import('./MeshLambertMaterial.js').MeshLambertMaterial>} MeshLambertMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshLambertNodeMaterial.js').MeshLambertNodeMaterial>} MeshLambertNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshMatcapMaterial.js').MeshMatcapMaterial>} MeshMatcapMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshMatcapNodeMaterial.js').MeshMatcapNodeMaterial>} MeshMatcapNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshNormalMaterial.js').MeshNormalMaterial>} MeshNormalMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshNormalNodeMaterial.js').MeshNormalNodeMaterial>} MeshNormalNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshPhongMaterial.js').MeshPhongMaterial>} MeshPhongMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshPhongNodeMaterial.js').MeshPhongNodeMaterial>} MeshPhongNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshPhysicalMaterial.js').MeshPhysicalMaterial>} MeshPhysicalMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshPhysicalNodeMaterial.js').MeshPhysicalNodeMaterial>} MeshPhysicalNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshStandardMaterial.js').MeshStandardMaterial>} MeshStandardMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshStandardNodeMaterial.js').MeshStandardNodeMaterial>} MeshStandardNodeMaterialParameters */
/** @typedef {ParametersOf<import('./MeshToonMaterial.js').MeshToonMaterial>} MeshToonMaterialParameters */
/** @typedef {ParametersOf<import('./node/MeshToonNodeMaterial.js').MeshToonNodeMaterial>} MeshToonNodeMaterialParameters */
/** @typedef {ParametersOf<import('./NodeMaterial.js').NodeMaterial>} NodeMaterialParameters */
/** @typedef {ParametersOf<import('./PointsMaterial.js').PointsMaterial>} PointsMaterialParameters */
/** @typedef {ParametersOf<import('./node/PointsNodeMaterial.js').PointsNodeMaterial>} PointsNodeMaterialParameters */
/** @typedef {ParametersOf<import('./ShadowMaterial.js').ShadowMaterial>} ShadowMaterialParameters */
/** @typedef {ParametersOf<import('./node/ShadowNodeMaterial.js').ShadowNodeMaterial>} ShadowNodeMaterialParameters */
/** @typedef {ParametersOf<import('./SpriteMaterial.js').SpriteMaterial>} SpriteMaterialParameters */
/** @typedef {ParametersOf<import('./node/SpriteNodeMaterial.js').SpriteNodeMaterial>} SpriteNodeMaterialParameters */

export {};
