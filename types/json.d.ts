/** Says what wrote a JSON document. */
export interface JSONMetadata {
  /** The format's version. */
  version: number;
  /** The kind of thing stored. */
  type: string;
  /** The method that wrote it. */
  generator: string;
}

/** A stored resource, which others refer to by its uuid. */
export interface ResourceJSON {
  /** Unique in the document. */
  uuid: string;
  /** Further properties, which depend on the class. */
  [property: string]: unknown;
}

/** Gathers shared resources by uuid while a scene is written. */
export type JSONMeta = Record<
  | 'geometries'
  | 'materials'
  | 'textures'
  | 'images'
  | 'shapes'
  | 'skeletons'
  | 'animations'
  | 'nodes',
  Record<string, object>
>;

/** One object of a stored scene. */
export interface Object3DJSONObject extends ResourceJSON {
  /** Chooses the class when loading. */
  type: string;
  /** Absent when there are none. */
  children?: Object3DJSONObject[];
}

/** A stored scene: a tree of objects and lists of the resources they use. */
export interface Object3DJSON extends Partial<Record<keyof JSONMeta, ResourceJSON[]>> {
  /** Present on a whole document. */
  metadata?: JSONMetadata;
  /** The root of the tree. */
  object: Object3DJSONObject;
}

/** A stored attribute. */
export interface BufferAttributeJSON {
  /** Components per item. */
  itemSize: number;
  /** The typed array's class name. */
  type: string;
  /** The values as stored. */
  array: number[];
  /** Further properties, which depend on the class. */
  [property: string]: unknown;
}

/** A stored geometry: either its constructor's parameters or its vertex data. */
export interface BufferGeometryJSON extends ResourceJSON {
  /** Chooses the class when loading. */
  type: string;
  /** The vertex data. */
  data?: { attributes: Record<string, object>; [property: string]: unknown };
}
