import { InputError } from '../errors.js';
import { checkFileSize } from '../limits.js';
import { asciiCompatibleBytes } from './decode.js';

const OTHER_FORMATS: [signature: RegExp, refusal: string][] = [
  [
    // eslint-disable-next-line no-control-regex -- archives start with control characters
    /^(PK[\x03\x05]|\x1f\x8b|7z\xbc|Rar!)/,
    'This is a zip or another archive, not a Touchstone file. ' +
      'Unpack it, and use the .s2p file inside. Save a spreadsheet as CSV.',
  ],
  [/^%PDF/, 'This is a PDF, not a Touchstone file. Look for the part’s S-parameter (.s2p) download.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'This is a picture, not a Touchstone file.'],
  [
    /^\s*<[!?a-z]/i,
    'This is a web page, not a Touchstone file. Use the address of the raw file, or download it again.',
  ],
];

const SIGNATURE_BYTES = 1000;

/** The bytes of a network's file, in which ASCII stands for itself. Refuses what is plainly another kind of file. */
export function fileBytes(input: string | Uint8Array): Uint8Array {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError('not-touchstone', 'A Touchstone file must be given as text or as a Uint8Array.');
  }
  checkFileSize(input.length);
  const bytes = asciiCompatibleBytes(input);
  const head = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (other) throw new InputError('not-touchstone', other[1]);
  return bytes;
}
