// The data files in a zip, one at a time, within stated limits.
import { InputError, toProblem, type Problem } from '../../errors.js';
import { checkFileSize, LIMITS } from '../../limits.js';
import { listZip, type ZipEntry } from './directory.js';
import { extract } from './extract.js';
import { isClutter, isDocument, isZip } from './sorting.js';

/** One file of a zip. `path` goes through any zips inside it, as in `series.zip/0402/10n.s2p`. */
export type ZippedFile =
  | { path: string; bytes: Uint8Array }
  | { path: string; problem: Problem }
  /** A data sheet, a picture or the like, which was not unpacked. */
  | { path: string; isDocument: true };

/** Each counts through all the zips inside, too. `nesting` is 1 for a zip that may hold none. */
export interface ZipLimits {
  entries: number;
  bytes: number;
  nesting: number;
}

const USUAL_LIMITS: ZipLimits = { entries: LIMITS.zipEntries, bytes: LIMITS.zipBytes, nesting: LIMITS.zipNesting };

/**
 * Throws an `InputError`, before it gives any file, if the zip has no sound list or that list is past a limit. A file
 * or an inner zip that cannot be had comes with its `problem`, and the rest still come.
 */
export function readZip(zip: Uint8Array, limits: Partial<ZipLimits> = {}): Generator<ZippedFile> {
  checkFileSize(zip.length);
  const reader = new ZipReader({ ...USUAL_LIMITS, ...limits });
  return reader.files(reader.list(zip), '', 1);
}

function tooLarge(excess: string): InputError {
  return new InputError('too-large', `${excess}. Unpack it, and use only the files that you need.`);
}

class ZipReader {
  private entries = 0;
  private bytes = 0;

  constructor(private readonly limits: ZipLimits) {}

  list(zip: Uint8Array): ZipEntry[] {
    const { limits } = this;
    const entries = listZip(zip, (count) => {
      if (this.entries + count > limits.entries) throw tooLarge(`The zip has more than ${limits.entries} files`);
      this.entries += count;
    }).filter(({ path }) => !isClutter(path));
    const bytes = entries.reduce((sum, { path, statedBytes }) => (isDocument(path) ? sum : sum + statedBytes), 0);
    if (this.bytes + bytes > limits.bytes) throw tooLarge(`The zip unpacks to more than ${limits.bytes / 1e6} MB`);
    this.bytes += bytes;
    return entries;
  }

  *files(entries: ZipEntry[], folder: string, depth: number): Generator<ZippedFile> {
    for (const entry of entries) {
      const path = folder + entry.path;
      const content = isDocument(path) ? { isDocument: true as const } : this.open(entry, depth);
      if (Array.isArray(content)) yield* this.files(content, `${path}/`, depth + 1);
      else yield { path, ...content };
    }
  }

  /** An inner zip gives its list. */
  private open(entry: ZipEntry, depth: number): { bytes: Uint8Array } | { problem: Problem } | ZipEntry[] {
    try {
      checkFileSize(entry.statedBytes);
      const bytes = extract(entry);
      if (!isZip(bytes)) return { bytes };
      if (depth >= this.limits.nesting) throw tooLarge(`Zips may be nested ${this.limits.nesting} deep at most`);
      return this.list(bytes);
    } catch (error) {
      return { problem: toProblem(error) };
    }
  }
}
