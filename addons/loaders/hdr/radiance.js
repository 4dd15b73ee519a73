// The picture format of Greg Ward's Radiance, as its "File Formats" document specifies it.

const MAX_HEADER_BYTES = 1 << 20;
const MAX_SIDE = 32767;
const MAX_PIXELS = 2 ** 29;
const LONGEST_RUN = 127;

/**
 * @param {string} code
 * @param {string} message
 * @returns {Error & { code: string }}
 */
export function hdrError(code, message) {
  return Object.assign(new Error(`HDRLoader: ${message}`), { code });
}

/**
 * Reads the text before the pixels. `layout` tells where in the upright picture each stored pixel goes.
 *
 * @param {Uint8Array} bytes
 */
export function readHeader(bytes) {
  // Latin-1 gives one character for each byte, so positions in the text are positions in the file.
  const text = new TextDecoder('latin1').decode(bytes.subarray(0, MAX_HEADER_BYTES));
  if (!/^(ï»¿)?#\?/.test(text)) {
    const opening = JSON.stringify(text.slice(0, 12));
    throw hdrError(
      'HDR_SIGNATURE',
      `the file starts with ${opening}, not "#?", so it is no Radiance picture.`,
    );
  }
  const size = /^([-+])([XY]) +(\d+) +([-+])(?!\2)[XY] +(\d+) *\r?\n/m.exec(text);
  if (!size) {
    throw hdrError(
      'HDR_HEADER',
      `no size such as "-Y 512 +X 1024" stands in the first ${text.length} bytes.`,
    );
  }
  const start = size.index + size[0].length;
  const header = text.slice(0, start);
  /** @param {string} name */
  const setting = (name) => new RegExp(`^[ \\t]*${name} *= *(\\S+)`, 'm').exec(header)?.[1];
  const format = setting('FORMAT') ?? '32-bit_rle_rgbe';
  if (format !== '32-bit_rle_rgbe') {
    throw hdrError('HDR_FORMAT', `the header's FORMAT is ${format}. Save the picture as RGBE.`);
  }

  const [lines, length] = [Number(size[3]), Number(size[5])];
  const byRows = size[2] === 'Y';
  const [width, height] = byRows ? [length, lines] : [lines, length];
  if (!(lines && length) || Math.max(lines, length) > MAX_SIDE || lines * length > MAX_PIXELS) {
    throw hdrError(
      'HDR_SIZE',
      `the header gives ${width} × ${height} pixels. The limits are 1 to ${MAX_SIDE} a side and ${MAX_PIXELS} in all.`,
    );
  }
  const fewestBytes = lines * Math.min(length * 4, 4 + 8 * Math.ceil(length / LONGEST_RUN));
  if (bytes.length - start < fewestBytes) {
    throw hdrError(
      'HDR_TRUNCATED',
      `${width} × ${height} pixels need at least ${fewestBytes} bytes, but ${bytes.length - start} follow the header. The file may be cut short.`,
    );
  }

  const rightwards = size[byRows ? 4 : 1] === '+';
  const downwards = size[byRows ? 1 : 4] === '-';
  const across = rightwards ? 1 : -1;
  const down = downwards ? width : -width;
  const layout = {
    lines,
    length,
    origin: (rightwards ? 0 : width - 1) + (downwards ? 0 : (height - 1) * width),
    lineStep: byRows ? down : across,
    pixelStep: byRows ? across : down,
  };
  const [gamma, exposure] = ['GAMMA', 'EXPOSURE'].map((name) => Number(setting(name) ?? 1));
  return { width, height, header, gamma, exposure, start, layout };
}

/**
 * Unpacks one scanline, flat or run-length coded, into RGBE bytes.
 *
 * @param {Uint8Array} bytes
 * @param {number} at
 * @param {Uint8Array} scanline
 * @param {number} line Its number, for messages.
 * @returns {number} Where the next one starts.
 */
export function readScanline(bytes, at, scanline, line) {
  const length = scanline.length / 4;
  /** @param {number} count */
  const need = (count) => {
    if (at + count <= bytes.length) return;
    throw hdrError(
      'HDR_TRUNCATED',
      `the file ends at byte ${bytes.length}, inside scanline ${line}. It may be cut short.`,
    );
  };
  const isCoded = length >= 8 && bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 128;
  if (!isCoded) {
    need(scanline.length);
    scanline.set(bytes.subarray(at, at + scanline.length));
    return at + scanline.length;
  }

  /** @param {string} fault */
  const damaged = (fault) =>
    hdrError('HDR_SCANLINE', `scanline ${line} ${fault} at byte ${at}. The file is damaged.`);
  need(4);
  if (bytes[at + 2] * 256 + bytes[at + 3] !== length) throw damaged(`is not ${length} pixels long`);
  at += 4;
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < length;) {
      need(2);
      const repeats = bytes[at] > 128;
      const count = repeats ? bytes[at] - 128 : bytes[at];
      if (count === 0 || x + count > length)
        throw damaged(`has a run of ${count} that does not fit`);
      const stored = repeats ? 1 : count;
      need(1 + stored);
      for (let i = 0; i < count; i++)
        scanline[x++ * 4 + channel] = bytes[at + 1 + (repeats ? 0 : i)];
      at += 1 + stored;
    }
  }
  return at;
}
