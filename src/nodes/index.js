export { NodeBuilder } from './builder/NodeBuilder.js';
export { ComputeNode } from './compute/ComputeNode.js';
export { ConstNode } from './core/ConstNode.js';
export { NodeAccess, NodeUpdateType } from './core/constants.js';
export { MathNode } from './core/MathNode.js';
export { Node } from './core/Node.js';
export { NodeFrame } from './core/NodeFrame.js';
export { OperatorNode } from './core/OperatorNode.js';
export { TempNode } from './core/TempNode.js';
export { VarNode } from './core/VarNode.js';
export { VaryingNode } from './core/VaryingNode.js';
export { GLSLNodeBuilder } from './glsl/GLSLNodeBuilder.js';
export { AttributeNode } from './inputs/attribute.js';
export { UniformNode } from './inputs/UniformNode.js';
export { TextureNode } from './textures/TextureNode.js';
export { WGSLNodeBuilder } from './wgsl/WGSLNodeBuilder.js';
export { StorageBufferNode } from './compute/StorageBufferNode.js';
export { StorageTextureNode } from './compute/StorageTextureNode.js';
export { WorkgroupInfoNode } from './compute/workgroups.js';
export { StructTypeNode } from './language/struct.js';

/** @typedef {import('./core/Node.js').NodeValue} NodeValue */
/** @typedef {import('./core/Node.js').NodeJSON} NodeJSON */
/** @typedef {import('./core/Node.js').NodeMeta} NodeMeta */
/** @typedef {import('./language/struct.js').Struct} Struct */
/** @typedef {import('../../types/nodes.js').NodeType} NodeType */
/** @typedef {import('../../types/nodes.js').TypeName} TypeName */
/** @typedef {import('../../types/nodeFunctions.js').FunctionLayout} FunctionLayout */
/** @typedef {import('../../types/nodeFunctions.js').LoopRange} LoopRange */
/**
 * @template {string} [T=any]
 * @typedef {import('../../types/nodes.js').Operand<T>} Operand
 */
/**
 * @template {readonly unknown[]} [TArguments=any[]]
 * @template {NodeType} [T=any]
 * @typedef {import('../../types/nodeFunctions.js').ShaderFn<TArguments, T>} ShaderFn
 */
/**
 * @template {NodeType} T
 * @template V
 * @typedef {import('../../types/nodeFunctions.js').UniformOf<T, V>} UniformOf
 */
