import { InputError } from '../../errors.js';
import { checkFileSize } from '../../limits.js';

const OTHER_FORMATS: [RegExp, string][] = [
  // eslint-disable-next-line no-control-regex -- archives start with control characters
  [
    /^(PK[\x03\x05]|\x1f\x8b|7z\xbc|Rar!)/,
    'This is a zip or another archive, not a Touchstone file. Unpack it, and use the .s2p file inside.',
  ],
  [/^%PDF/, 'This is a PDF, not a Touchstone file. Look for the part’s S-parameter (.s2p) download.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'This is a picture, not a Touchstone file.'],
  [
    /^\s*<[!?a-z]/i,
    'This is a web page, not a Touchstone file. Use the address of the raw file, or download it again.',
  ],
];

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** A file as bytes in which ASCII stands for itself, so that its numbers can be read without making a string of it. Refuses what is plainly another kind of file. */
export function plainBytes(input: string | Uint8Array): Uint8Array {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError('not-touchstone', 'A Touchstone file must be given as text or as a Uint8Array.');
  }
  checkFileSize(input.length);
  const given = typeof input === 'string' ? input : (wideText(input) ?? input);
  const bytes =
    typeof given === 'string'
      ? new TextEncoder().encode(given)
      : new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  const head = String.fromCharCode(...bytes.subarray(0, 1000));
  const mark = head.startsWith('\xef\xbb\xbf') ? 3 : 0;
  const refusal = OTHER_FORMATS.find(([signature]) => signature.test(head.slice(mark)));
  if (refusal) throw new InputError('not-touchstone', refusal[1]);
  return bytes.subarray(mark);
}

function wideText(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  return (first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)
    ? new TextDecoder('utf-16be').decode(bytes)
    : undefined;
}

/** Decodes lines as UTF-8 until one is not, and from then on as a Windows code page. */
export function lineDecoder(): (line: Uint8Array) => string {
  let codePage: TextDecoder | undefined;
  return (line) => {
    try {
      if (!codePage) return UTF_8.decode(line);
    } catch {
      codePage = new TextDecoder('windows-1252');
    }
    // Outside comments only dashes and spaces matter, and the Western code pages agree on those. Node 20 misses the dashes.
    return codePage.decode(line).replace(/[\x96\x97]/g, '-');
  };
}
