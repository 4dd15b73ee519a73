/** How often a node's update method runs: never, or once a frame, a render or an object. */
export const NodeUpdateType = /** @type {const} */ ({
  NONE: 'none',
  FRAME: 'frame',
  RENDER: 'render',
  OBJECT: 'object',
});

/**
 * One of the values of {@link NodeUpdateType}.
 *
 * @typedef {'none' | 'frame' | 'render' | 'object'} NodeUpdateType
 */

/** What a shader may do with a storage buffer or storage texture. */
export const NodeAccess = /** @type {const} */ ({
  READ_ONLY: 'readOnly',
  WRITE_ONLY: 'writeOnly',
  READ_WRITE: 'readWrite',
});

/**
 * One of the values of {@link NodeAccess}.
 *
 * @typedef {'readOnly' | 'writeOnly' | 'readWrite'} NodeAccess
 */
