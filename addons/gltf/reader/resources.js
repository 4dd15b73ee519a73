import { LoaderUtils } from 'trefoil3d';
import { codedError, locate, messageOf } from '../errors.js';
import { isLocal, readBytes, toPath } from '../files.js';
import { memo, quiet } from '../maybe.js';

/** @import { Bytes } from '../files.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * Adds up the progress of every file of one load.
 *
 * @param {((event: ProgressEvent) => void) | null | undefined} onProgress
 * @returns {(url: string, event: { loaded: number, total: number }) => void}
 */
export function sumProgress(onProgress) {
  /** @type {Map<string, number[]>} */
  const files = new Map();
  const sum = { lengthComputable: true, loaded: 0, total: 0 };
  return (url, { loaded, total }) => {
    if (!onProgress) return;
    const [lastLoaded, lastTotal] = files.get(url) ?? [0, 0];
    sum.lengthComputable &&= total >= loaded;
    total = Math.max(loaded, total);
    files.set(url, [loaded, total]);
    sum.loaded += loaded - lastLoaded;
    sum.total += total - lastTotal;
    onProgress(/** @type {ProgressEvent} */ (Object.assign(new Event('progress'), sum)));
  };
}

/**
 * Decodes straight into bytes, where the runtime can.
 *
 * @param {string} text
 * @returns {Bytes | undefined}
 */
function fromBase64(text) {
  const bytes = Object(Uint8Array).fromBase64?.(text);
  if (bytes || !globalThis.Buffer) return bytes;
  const { buffer, byteOffset, length } = Buffer.from(text, 'base64');
  // Node skips what is not Base64, which leaves the result short.
  const padding = text.endsWith('==') ? 2 : Number(text.endsWith('='));
  if (length === (text.length / 4) * 3 - padding) return new Uint8Array(buffer, byteOffset, length);
}

/** @param {string} uri */
function decodeDataURI(uri) {
  const comma = uri.indexOf(',');
  let text = uri.slice(comma + 1);
  if (text.includes('%')) {
    text = text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  }
  if (/;base64$/i.test(uri.slice(0, comma))) {
    const bytes = fromBase64(text);
    if (bytes) return bytes;
    text = atob(text);
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/**
 * The address of a resource, and in Node the folder that it must lie in.
 *
 * @param {GLTFParser} parser
 * @param {string} uri
 * @returns {{ url: string, root?: string }}
 */
export function resolveURI(parser, uri) {
  const { path, resourceRoot, manager } = parser.options;
  let name = uri.replaceAll('\\', '/');
  let decoded = name;
  try {
    decoded = decodeURIComponent(name);
  } catch {
    // A stray percent sign shows that the writer encoded nothing, so each one is literal.
    name = name.replaceAll('%', '%25');
  }
  const url = /^file:/i.test(name) ? name : LoaderUtils.resolveURL(name, path);
  if (!isLocal(url) || manager.resolveURL(url) !== url) return { url };

  const folder = path && isLocal(path) ? toPath(path) : undefined;
  const root = resourceRoot ? toPath(resourceRoot) : folder;
  if (!root) {
    throw codedError(
      'GLTF_FORBIDDEN_PATH',
      'the model has no local folder. Pass its folder as the path, or set the option resourceRoot.',
    );
  }
  if (/^file:/i.test(name)) return { url: toPath(name), root };
  // Writers differ in whether they escape names, and file systems in how they store accents.
  const paths = [decoded, uri, decoded.normalize('NFC'), decoded.normalize('NFD')].map((spelling) =>
    process.getBuiltinModule('path').resolve(folder ?? root, spelling),
  );
  return { url: paths.find(process.getBuiltinModule('fs').existsSync) ?? paths[0], root };
}

/**
 * Reads a URI once, however many buffers and images name it.
 *
 * @param {GLTFParser} parser
 * @param {string} uri
 * @param {string} pointer
 * @param {boolean} [withCredentials] Even if the loader does not ask for them.
 * @returns {Bytes | Promise<Bytes>}
 */
export function readURI(parser, uri, pointer, withCredentials) {
  if (typeof uri !== 'string') throw parser.error(pointer, 'must be a string.');
  const fail = (/** @type {unknown} */ cause) => {
    const { code, pointer: at } = locate(cause, '', pointer, 'GLTF_RESOURCE');
    throw parser.error(at, `cannot read "${uri.slice(0, 80)}": ${messageOf(cause)}`, code, cause);
  };
  try {
    if (/^data:/i.test(uri)) return decodeDataURI(uri);
    const { url, root } = resolveURI(parser, uri);
    const { options, _state: state } = parser;
    const onProgress = state.progress.bind(null, url);
    const request = memo(state.files, url, () =>
      readBytes(withCredentials ? { ...options, withCredentials } : options, url, {
        root,
        signal: state.signal,
        onProgress,
      }),
    );
    return quiet(request.catch(fail));
  } catch (cause) {
    return fail(cause);
  }
}
