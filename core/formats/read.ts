import type { Network } from '../networks/network.js';
import { networkIn, type ReadOptions } from './contents.js';
import { fileBytes } from './file-bytes.js';
import { readOtherFormats } from './other-formats.js';
import { KeywordReader } from './touchstone/keywords.js';
import { isPlainTouchstone, readPlainTouchstone } from './touchstone/plain.js';

/** Reads a network and its noise data from Touchstone 1.0 to 2.1, CITI, MDIF, or a table with headings. */
export function readTouchstone(input: string | Uint8Array, options: ReadOptions = {}): Network {
  const bytes = fileBytes(input);
  return networkIn(
    isPlainTouchstone(bytes) ? readPlainTouchstone(bytes, options, KeywordReader) : readOtherFormats(bytes, options),
  );
}
