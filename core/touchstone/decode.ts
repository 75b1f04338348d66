import { InputError } from '../errors.js';
import { checkFileSize } from '../limits.js';

const OTHER_FORMATS: [RegExp, string][] = [
  // eslint-disable-next-line no-control-regex -- archives start with control characters
  [/^(PK[\x03\x05]|\x1f\x8b|7z\xbc|Rar!)/, 'This is a zip or another archive, not a Touchstone file. Unpack it, and use the .s2p file inside.'],
  [/^%PDF/, 'This is a PDF, not a Touchstone file. Look for the part’s S-parameter (.s2p) download.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'This is a picture, not a Touchstone file.'],
  [/^\s*<[!?a-z]/i, 'This is a web page, not a Touchstone file. Use the address of the raw file, or download it again.'],
];

/** The text of a file in UTF-8, UTF-16 or a Windows code page. Refuses what is plainly another kind of file. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError('not-touchstone', 'A Touchstone file must be given as text or as a Uint8Array.');
  }
  checkFileSize(input.length);
  const text = typeof input === 'string' ? input : decodeBytes(input);
  const refusal = OTHER_FORMATS.find(([signature]) => signature.test(text.slice(0, 1000)));
  if (refusal) throw new InputError('not-touchstone', refusal[1]);
  return text;
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Outside comments only dashes and spaces matter, and the Western code pages agree on those. Node 20 misses the dashes.
    return new TextDecoder('windows-1252').decode(bytes).replace(/^ï»¿/, '').replace(/[\x96\x97]/g, '-');
  }
}
