import { codedError } from '../errors.js';

/**
 * How warnings and errors name an object, a material, a texture or a clip.
 *
 * @param {object} subject
 */
export function describe(subject) {
  const { type, name, uuid, isTexture, tracks } = Object(subject);
  const kind = isTexture ? 'Texture' : tracks ? 'AnimationClip' : (type ?? 'Object');
  return `${kind} ${name ? JSON.stringify(name) : (uuid ?? '')}`.trim();
}

/**
 * @param {object} subject
 * @param {string} message
 * @param {string} [code]
 */
export const exportError = (subject, message, code = 'GLTF_INVALID') =>
  codedError(code, `GLTFExporter: ${describe(subject)} ${message}`);
