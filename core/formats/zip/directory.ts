// The list at the end of a zip, after PKWARE's APPNOTE 6.3. Nothing in it is trusted further than it can be checked.
import { InputError } from '../../errors.js';
import { decodeText } from '../decode.js';

export interface ZipEntry {
  /** With `/` between folders. */
  path: string;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  /** What the entry says that it unpacks to. */
  statedBytes: number;
  /** A view of the zip's own bytes. It is undefined where the entry points at nothing. */
  packed?: Uint8Array;
}

// Each record's signature, its length before any names, and where its fields stand.
const END = { signature: 0x06054b50, length: 22, count: 10, start: 16 };
const WIDE_LOCATOR = { signature: 0x07064b50, length: 20, end: 8 };
const WIDE_END = { count: 32, start: 48 };
const LISTED = {
  signature: 0x02014b50,
  length: 46,
  flags: 8,
  method: 10,
  checksum: 16,
  packedBytes: 20,
  statedBytes: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
};
const LOCAL = { signature: 0x04034b50, length: 30, nameLength: 26, extraLength: 28 };

const LONGEST_COMMENT = 0xffff;
/** In place of a size or an offset, this says that the entry's Zip64 field has it. */
const SEE_WIDE_FIELD = 0xffffffff;
const WIDE_FIELD_TAG = 1;
const ENCRYPTED_FLAG = 1;

function damagedZip(): InputError {
  return new InputError('bad-header', 'The zip is damaged or incomplete. Download it again.');
}

/** Reads little-endian numbers, and takes one past the end as damage. */
class Bytes {
  constructor(readonly all: Uint8Array) {}

  number(at: number, length: 2 | 4 | 8): number {
    if (at < 0 || at + length > this.all.length) throw damagedZip();
    return this.all.subarray(at, at + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
  }

  has(at: number, record: { signature: number; length: number }): boolean {
    return at >= 0 && at + record.length <= this.all.length && this.number(at, 4) === record.signature;
  }
}

/** `checkCount` is told how many entries there are before any is read, and stops the reading by throwing. */
export function listZip(zip: Uint8Array, checkCount: (count: number) => void): ZipEntry[] {
  const bytes = new Bytes(zip);
  const { count, start } = findDirectory(bytes);
  checkCount(count);
  const entries: ZipEntry[] = [];
  let at = start;
  while (entries.length < count) {
    if (!bytes.has(at, LISTED)) throw damagedZip();
    const extraAt = at + LISTED.length + bytes.number(at + LISTED.nameLength, 2);
    const commentAt = extraAt + bytes.number(at + LISTED.extraLength, 2);
    entries.push(readEntry(bytes, at, extraAt, commentAt));
    at = commentAt + bytes.number(at + LISTED.commentLength, 2);
  }
  // A count that is too low would hide files, and entries that share their bytes would multiply the work.
  const packedBytes = entries.reduce((sum, { packed }) => sum + (packed?.length ?? 0), 0);
  if (bytes.has(at, LISTED) || packedBytes > zip.length) throw damagedZip();
  return entries;
}

function findDirectory(bytes: Bytes): { count: number; start: number } {
  const last = bytes.all.length - END.length;
  for (let at = last; at >= Math.max(last - LONGEST_COMMENT, 0); at--) {
    if (!bytes.has(at, END)) continue;
    const locator = at - WIDE_LOCATOR.length;
    if (!bytes.has(locator, WIDE_LOCATOR))
      return { count: bytes.number(at + END.count, 2), start: bytes.number(at + END.start, 4) };
    const wideEnd = bytes.number(locator + WIDE_LOCATOR.end, 8);
    return { count: bytes.number(wideEnd + WIDE_END.count, 8), start: bytes.number(wideEnd + WIDE_END.start, 8) };
  }
  throw damagedZip();
}

function readEntry(bytes: Bytes, at: number, extraAt: number, extraEnd: number): ZipEntry {
  // The Zip64 field has those of these three that did not fit, in this order.
  let wideAt = findWideField(bytes, extraAt, extraEnd);
  const [statedBytes, packedBytes, offset] = [LISTED.statedBytes, LISTED.packedBytes, LISTED.offset].map((field) => {
    const narrow = bytes.number(at + field, 4);
    if (narrow !== SEE_WIDE_FIELD || wideAt === undefined) return narrow;
    wideAt += 8;
    return bytes.number(wideAt - 8, 8);
  });
  return {
    path: decodeText(bytes.all.subarray(at + LISTED.length, extraAt)).replaceAll('\\', '/'),
    method: bytes.number(at + LISTED.method, 2),
    isEncrypted: (bytes.number(at + LISTED.flags, 2) & ENCRYPTED_FLAG) !== 0,
    checksum: bytes.number(at + LISTED.checksum, 4),
    statedBytes,
    packed: packedAt(bytes, offset, packedBytes),
  };
}

/** Each extra field is a tag, a length and its data. */
function findWideField(bytes: Bytes, start: number, end: number): number | undefined {
  for (let at = start; at + 4 <= end; at += 4 + bytes.number(at + 2, 2))
    if (bytes.number(at, 2) === WIDE_FIELD_TAG) return at + 4;
  return undefined;
}

function packedAt(bytes: Bytes, offset: number, length: number): Uint8Array | undefined {
  if (!bytes.has(offset, LOCAL)) return undefined;
  const names = bytes.number(offset + LOCAL.nameLength, 2) + bytes.number(offset + LOCAL.extraLength, 2);
  const start = offset + LOCAL.length + names;
  return start + length <= bytes.all.length ? bytes.all.subarray(start, start + length) : undefined;
}
