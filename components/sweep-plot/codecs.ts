import { parseLevel, parseSweepQuantities, parseSweepQuantity } from '../../core/values/sweep-quantities.js';
import { refuse, type Codec } from '../shared/input/codecs.js';

const FILE_ENDING = String.raw`\.(?:s\d+p|ts|csv|tsv|txt|dat|prn|cti|citi|mdf|mdif)`;
/** An address may hold spaces, so one ends only at the end of a line or with the ending of a file's name. */
const BETWEEN_ADDRESSES = new RegExp(String.raw`,?\s*\n\s*|(?<=${FILE_ENDING}(?:#\d+|\?[^\s,]*)?)(?:,\s*|\s+)`, 'i');

export function addressesIn(src: string): string[] {
  if (/^\s*data:/i.test(src)) return [src];
  return [...new Set(src.trim().split(BETWEEN_ADDRESSES).filter(Boolean))];
}

export function withoutFileEnding(name: string): string {
  return name.replace(new RegExp(`${FILE_ENDING}$`, 'i'), '');
}

/** Text, or an array of addresses. */
export const addressesCodec: Codec<string> = {
  read: (raw) => [raw].flat().join('\n') || undefined,
  write: (src) => src,
};

export const quantitiesCodec: Codec<string> = {
  read: (raw) => parseSweepQuantities([raw].flat().join(',')).join(' ') || undefined,
  write: (names) => names,
};

export const quantityCodec: Codec<string> = {
  read: (raw) => parseSweepQuantity(String(raw)).name,
  write: (name) => name,
  fallback: 's21',
};

/** One kind of quantity for each way to write a level. */
const KINDS = ['magnitude', 'delay', 'phase', 'vswr', 'nf'] as const;

/** A level of any quantity. Its limit checks the unit, since the quantity may be set later. */
export const levelCodec: Codec<number> = {
  read(raw) {
    if (Number.isFinite(raw)) return raw as number;
    for (const kind of KINDS) {
      try {
        return parseLevel(String(raw), kind);
      } catch {
        // It may be of the next kind.
      }
    }
    return refuse('a level such as 18 dB, 2:1, 45° or 1.5 ns');
  },
  write: String,
};
