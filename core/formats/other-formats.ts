import type { FileContents, ReadOptions } from './contents.js';
import { readPlainTouchstone } from './touchstone/plain.js';

export function readOtherFormats(bytes: Uint8Array, options: ReadOptions): FileContents {
  return readPlainTouchstone(bytes, options);
}
