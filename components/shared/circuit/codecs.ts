import { formatParts, formatQ, parseParts, parseQ, type WrittenPart } from '../../../core/circuits/notation.js';
import { isStrip, itemsOf, type Item } from '../../../core/circuits/parts.js';
import { checked } from '../../../core/values/check.js';
import { refuse, type Codec } from '../input/codecs.js';

export const qCodec: Codec<number> = {
  read(raw) {
    const q = typeof raw === 'string' ? parseQ(raw) : raw;
    return q === Infinity ? q : checked(q, 'Q', { above: 0 });
  },
  write: formatQ,
};

/** An array goes through the text too, which checks it and makes a plain copy. */
export const partsCodec: Codec<WrittenPart[]> = {
  read: (raw) => parseParts(typeof raw === 'string' ? raw : written(raw as WrittenPart[])),
  write: formatParts,
};

/** The notation has no words for a strip, or for a lead or feedback on a passive part. */
function hasNotation(item: Item<number>): boolean {
  return item.kind === 'network' ? !(item.passive && (item.commonLead ?? item.feedback)) : !isStrip(item);
}

function written(parts: WrittenPart[]): string {
  try {
    if (parts.flatMap(itemsOf).every(hasNotation)) return formatParts(parts);
  } catch {
    // Refused below.
  }
  return refuse('a list of lumped parts and ideal lines, or text such as “series 2.2 pF; shunt 8.2 nH”');
}

const FAMILIES = [
  'l(-(series|shunt)(-[lc])?)*',
  '(pi|t)(-[lc]{3})?',
  '(balanced-)?(open|short)-stub',
  'balanced',
  'quarter-wave',
  '(eighth|three-eighths)-wave-stub',
];
const TOPOLOGY = new RegExp(`^(${FAMILIES.join('|')})(-\\d+)?$`);

export const topologyCodec: Codec<string> = {
  read(raw) {
    const name = String(raw).trim().toLowerCase();
    if (name === 'auto') return undefined;
    return TOPOLOGY.test(name)
      ? name
      : refuse('a topology such as l, pi, t, open-stub, short-stub, balanced, quarter-wave or eighth-wave-stub');
  },
  write: (name) => name,
};

/** A topology, or parts. */
export const matchCodec: Codec<string | WrittenPart[]> = {
  read: (raw) =>
    typeof raw === 'string' && /^\s*(?!none)[\w-]+\s*$/i.test(raw) ? topologyCodec.read(raw) : partsCodec.read(raw),
  write: (value) => (typeof value === 'string' ? value : formatParts(value)),
};
