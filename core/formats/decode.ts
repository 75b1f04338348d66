// The one decoder for every text file: UTF-8, UTF-16 in either byte order, or the Western Windows code page.

/** A file as bytes in which ASCII stands for itself, with no byte-order mark. Numbers can be read straight from it. */
export function asciiCompatibleBytes(input: string | Uint8Array): Uint8Array {
  const given = typeof input === 'string' ? input : (wideText(input) ?? input);
  const bytes =
    typeof given === 'string'
      ? new TextEncoder().encode(given)
      : new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return hasMark ? bytes.subarray(3) : bytes;
}

/** The text of a file in any of the encodings. */
export function decodeText(input: string | Uint8Array): string {
  return typeof input === 'string' ? input.replace(/^\uFEFF/, '') : pieceDecoder()(asciiCompatibleBytes(input));
}

/** Decodes the pieces of one file as UTF-8 until one is not, and from then on as Windows-1252. */
export function pieceDecoder(): (piece: Uint8Array) => string {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let isUtf8 = true;
  return (piece) => {
    try {
      if (isUtf8) return utf8.decode(piece);
    } catch {
      isUtf8 = false;
    }
    return windowsText(piece);
  };
}

/** What bytes 0x80 to 0x9F stand for in Windows-1252. Node 20 decodes them as the control characters of Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function windowsText(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** UTF-16 shows by its byte-order mark, or by the zero byte beside each ASCII character. */
function wideText(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0);
  if (!isLittleEndian && !isBigEndian) return undefined;
  return new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be').decode(bytes);
}
