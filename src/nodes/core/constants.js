/** How often a node's update method runs: never, or once a frame, a render or an object. */
export const NodeUpdateType = /** @type {const} */ ({
  /** Never runs. */
  NONE: 'none',
  /** Runs once per frame. */
  FRAME: 'frame',
  /** Runs once per render. */
  RENDER: 'render',
  /** Runs for each object that is drawn. */
  OBJECT: 'object',
});

/**
 * One of the values of {@link NodeUpdateType}.
 *
 * @typedef {'none' | 'frame' | 'render' | 'object'} NodeUpdateType
 */

/** What a shader may do with a storage buffer or storage texture. */
export const NodeAccess = /** @type {const} */ ({
  /** Allows only reading. */
  READ_ONLY: 'readOnly',
  /** Allows only writing. */
  WRITE_ONLY: 'writeOnly',
  /** Allows reading and writing. */
  READ_WRITE: 'readWrite',
});

/**
 * One of the values of {@link NodeAccess}.
 *
 * @typedef {'readOnly' | 'writeOnly' | 'readWrite'} NodeAccess
 */
