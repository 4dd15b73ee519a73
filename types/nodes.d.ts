import type { Node, NodeBase } from '../src/nodes/core/Node.js';
import type {
  NodeAssignments,
  NodeConversions,
  NodeDisplay,
  NodeOperators,
  NodeStatements,
} from './nodeMethods.js';
import type { NodeType, Typed } from './nodeRules.js';
import type { Swizzles, UnknownSwizzles } from './nodeSwizzles.js';

export type {
  ArrayType,
  NamedType,
  NodeType,
  Operand,
  PlainValue,
  PlainValues,
  TypeName,
  TypeOf,
  ValueType,
} from './nodeRules.js';

/** A node with its chained methods. */
export interface ChainedNode<out T>
  extends
    NodeBase,
    NodeOperators,
    NodeAssignments,
    NodeConversions,
    NodeDisplay,
    NodeStatements,
    Typed<T> {}

/**
 * A node with the swizzles of its type. Every node is assignable to type `unknown`, and type `any` is assignable to every node.
 */
export type TypedNode<T extends NodeType> = ChainedNode<T extends 'unknown' ? any : T> &
  Swizzles[T];

/** The class `Node`. A subclass may state its type: `extends Node<'vec3'>`. */
export interface NodeConstructor {
  new <T extends NodeType = any>(nodeType?: string | null): Node<T>;
  readonly prototype: Node;
  /** The name under which the class is saved and loaded. */
  readonly type: string;
}

/**
 * A node of type `T` with the members of the class `TNode`. Methods that return the node keep `T`.
 * It is assignable to `TNode` if that class extends `Node<'unknown'>`.
 */
export type NodeWith<T extends NodeType, TNode> = Node<T> & {
  [K in keyof TNode as Exclude<K, keyof UnknownSwizzles | '~type'>]: K extends keyof ChainedNode<T>
    ? TNode[K]
    : TNode[K] extends (...args: infer A) => TNode
      ? (...args: A) => NodeWith<T, TNode>
      : TNode[K];
};
