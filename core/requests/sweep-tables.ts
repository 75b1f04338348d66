import type { NoiseAlone } from '../formats/contents.js';
import { fileBytes } from '../formats/file-bytes.js';
import { readOtherFormats } from '../formats/other-formats.js';
import type { UnreadFile } from './read-network.js';

/** For a file that `readNetwork` refused with the code `noise-only`. */
export function readNoiseAlone(file: UnreadFile): NoiseAlone {
  return readOtherFormats(fileBytes(file.touchstone), file) as NoiseAlone;
}
