import { DriftError } from '../support/errors.js';

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });

export function lineAtOffset(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The text of a file, with no byte-order mark and with `\n` line ends. */
export function decode(bytes: Uint8Array): string {
  const text = decodeWide(bytes) ?? decodeUtf8(bytes);
  const unmarked = text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
}

/** Never fails, for looking at files that may not be schemas at all. */
export function decodeLoosely(bytes: Uint8Array): string {
  try {
    return decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

// JSON and YAML start with an ASCII character, so zero bytes give the encoding away even without a mark.
function decodeWide(bytes: Uint8Array): string | undefined {
  const first = bytes[0];
  const second = bytes[1];
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if (!littleEndian && first !== 0 && !(first === 0xfe && second === 0xff)) return undefined;
  const isUtf32 = littleEndian ? bytes[2] === 0 && bytes[3] === 0 : first === 0 && second === 0;
  if (isUtf32) return decodeUtf32(bytes, littleEndian);
  return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }).join('');
}

function decodeUtf8(bytes: Uint8Array): string {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw new DriftError('this line is not valid UTF-8 (a legacy code page?). Save the file as UTF-8', {
      line: lineAtOffset(text, text.indexOf('\ufffd')),
    });
  }
}
