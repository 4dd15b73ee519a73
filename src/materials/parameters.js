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

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./LineBasicMaterial.js').LineBasicMaterial>} LineBasicMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/LineBasicNodeMaterial.js').LineBasicNodeMaterial>} LineBasicNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./LineDashedMaterial.js').LineDashedMaterial>} LineDashedMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/LineDashedNodeMaterial.js').LineDashedNodeMaterial>} LineDashedNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./Material.js').Material>} MaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshBasicMaterial.js').MeshBasicMaterial>} MeshBasicMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshBasicNodeMaterial.js').MeshBasicNodeMaterial>} MeshBasicNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshDepthMaterial.js').MeshDepthMaterial>} MeshDepthMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshDistanceMaterial.js').MeshDistanceMaterial>} MeshDistanceMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshLambertMaterial.js').MeshLambertMaterial>} MeshLambertMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshLambertNodeMaterial.js').MeshLambertNodeMaterial>} MeshLambertNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshMatcapMaterial.js').MeshMatcapMaterial>} MeshMatcapMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshMatcapNodeMaterial.js').MeshMatcapNodeMaterial>} MeshMatcapNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshNormalMaterial.js').MeshNormalMaterial>} MeshNormalMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshNormalNodeMaterial.js').MeshNormalNodeMaterial>} MeshNormalNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshPhongMaterial.js').MeshPhongMaterial>} MeshPhongMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshPhongNodeMaterial.js').MeshPhongNodeMaterial>} MeshPhongNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshPhysicalMaterial.js').MeshPhysicalMaterial>} MeshPhysicalMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshPhysicalNodeMaterial.js').MeshPhysicalNodeMaterial>} MeshPhysicalNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshStandardMaterial.js').MeshStandardMaterial>} MeshStandardMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshStandardNodeMaterial.js').MeshStandardNodeMaterial>} MeshStandardNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./MeshToonMaterial.js').MeshToonMaterial>} MeshToonMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/MeshToonNodeMaterial.js').MeshToonNodeMaterial>} MeshToonNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./NodeMaterial.js').NodeMaterial>} NodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./PointsMaterial.js').PointsMaterial>} PointsMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/PointsNodeMaterial.js').PointsNodeMaterial>} PointsNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./ShadowMaterial.js').ShadowMaterial>} ShadowMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/ShadowNodeMaterial.js').ShadowNodeMaterial>} ShadowNodeMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./SpriteMaterial.js').SpriteMaterial>} SpriteMaterialParameters
 */

/**
 * The properties that the constructor of this material takes.
 *
 * @typedef {ParametersOf<import('./node/SpriteNodeMaterial.js').SpriteNodeMaterial>} SpriteNodeMaterialParameters
 */

export {};
