import { InputError } from '../errors.js';
import { checkFileSize } from '../limits.js';
import { asciiCompatibleBytes } from './decode.js';

const OTHER_FORMATS: { signature: RegExp; kind: string; remedy?: string }[] = [
  {
    // eslint-disable-next-line no-control-regex -- archives start with control characters
    signature: /^(PK[\x03\x05]|\x1f\x8b|7z\xbc|Rar!|\xd0\xcf\x11)/,
    kind: 'a zip, a workbook or another archive',
    remedy: 'Unpack it and use the file inside, or save the sheet as CSV.',
  },
  { signature: /^%PDF/, kind: 'a PDF', remedy: 'Paste its table, or look for the part’s S-parameter (.s2p) download.' },
  { signature: /^(\x89PNG|\xff\xd8\xff|GIF8)/, kind: 'a picture' },
  { signature: /^\s*<[!?a-z]/i, kind: 'a web page', remedy: 'Use the address of the raw file, or download it again.' },
];

const SIGNATURE_BYTES = 1000;

/** Refuses what is plainly not text. `wanted` names what was expected, as in "a table". */
export function refuseOtherFormats(bytes: Uint8Array, wanted = 'a Touchstone file'): void {
  const head = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const other = OTHER_FORMATS.find(({ signature }) => signature.test(head));
  if (other)
    throw new InputError('not-touchstone', `This is ${other.kind}, not ${wanted}. ${other.remedy ?? ''}`.trim());
}

/** The bytes of a network's file, in which ASCII stands for itself. */
export function fileBytes(input: string | Uint8Array): Uint8Array {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError('not-touchstone', 'A Touchstone file must be given as text or as a Uint8Array.');
  }
  checkFileSize(input.length);
  const bytes = asciiCompatibleBytes(input);
  refuseOtherFormats(bytes);
  return bytes;
}
