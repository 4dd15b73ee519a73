/**
 * @typedef {object} EncodedImage
 * @property {Uint8Array<ArrayBuffer>} bytes
 * @property {string} mimeType
 * @property {(rgba: Uint8Array | Uint8ClampedArray) => void} [convert] Still to be applied to the decoded pixels.
 */

/**
 * The file that each decoded image came from, so that it can be exported untouched.
 *
 * @type {WeakMap<object, EncodedImage>}
 */
export const encodedImages = /* @__PURE__ */ new WeakMap();

/**
 * @param {unknown} image A texture's image: decoded from a known file, or itself `{ bytes, mimeType }`.
 * @returns {EncodedImage | undefined}
 */
export function encodedImageOf(image) {
  const object = Object(image);
  return object.bytes && object.mimeType ? object : encodedImages.get(object);
}

/**
 * Tells an image's format from its first bytes, which are right more often than its label.
 *
 * @param {Uint8Array} bytes
 */
export function sniffMimeType(bytes) {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  if (head.startsWith('\x89PNG')) return 'image/png';
  if (head.startsWith('\xff\xd8')) return 'image/jpeg';
  if (head.startsWith('\xabKTX 20')) return 'image/ktx2';
  if (head.endsWith('WEBP')) return 'image/webp';
  if (/ftypavi[fs]/.test(head)) return 'image/avif';
  return undefined;
}

/**
 * Width and height from the header of a PNG, JPEG, KTX2, WebP or AVIF file.
 *
 * @param {Uint8Array} bytes
 * @param {string} mimeType
 */
export function imageSize(bytes, mimeType) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = (/** @type {number} */ at) => view.getUint32(at, true);
  if (mimeType === 'image/ktx2') return [little(20), little(24)];
  if (mimeType === 'image/webp') {
    if (bytes[15] === 88) return [(little(23) >>> 8) + 1, (little(26) >>> 8) + 1];
    if (bytes[15] === 76) return [(little(21) & 0x3fff) + 1, ((little(21) >> 14) & 0x3fff) + 1];
    return [little(26) & 0x3fff, (little(26) >> 16) & 0x3fff];
  }
  if (mimeType === 'image/jpeg') {
    // Segments are skipped by their lengths up to the frame header.
    let at = 2;
    while (bytes[at + 1] >> 2 !== 0x30)
      at += bytes[at + 1] === 255 ? 1 : 2 + view.getUint16(at + 2);
    return [view.getUint16(at + 7), view.getUint16(at + 5)];
  }
  let at = 16;
  if (mimeType === 'image/avif') while (view.getUint32(at - 8) !== 0x69737065) at++; // "ispe"
  return [view.getUint32(at), view.getUint32(at + 4)];
}
