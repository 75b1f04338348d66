// The names of what can be plotted against frequency, and the levels that limit it.
import { InputError, quoted } from '../errors.js';
import { parseVswr } from './parse-goals.js';
import { parseNoiseFigure } from './parse-noise-figure.js';
import { parseQuantity } from './parse-quantity.js';

/** What is taken from one S-parameter. */
export type EntryKind = 'magnitude' | 'phase' | 'delay' | 'vswr' | 'return-loss';
const TWO_PORT_KINDS = ['nf', 'nfmin', 'k', 'mu', 'max-gain'] as const;
export type QuantityKind = EntryKind | (typeof TWO_PORT_KINDS)[number];

export interface SweepQuantity {
  /** The one spelling by which traces and limits are paired, such as `s21` or `s11-vswr`. */
  name: string;
  kind: QuantityKind;
  /** The i and j of Sij, counted from 1. Undefined for a figure of the whole two-port. */
  ports?: [to: number, from: number];
}

/** Other spellings, which are brought to one form in this order. */
const SPELLINGS: [RegExp, string][] = [
  [/group-?delay/, 'delay'],
  [/^gain$/, 's21'],
  [/^(phase|delay)$/, 's21-$1'],
  [/^(vswr|return-loss)(-in)?$/, 's11-$1'],
  [/^(vswr|return-loss)-out$/, 's22-$1'],
  [/^(vswr|return-loss)-?(\d+)$/, 's$2_$2-$1'],
  [/-db$/, ''],
  [/^n?f-?min$/, 'nfmin'],
  [/^[μµ]$/, 'mu'],
  [/^max(imum)?-?gain$/, 'max-gain'],
];
const ENTRY = /^s(?:([1-9])([1-9])|([1-9]\d?)_([1-9]\d?))(?:-(phase|delay|vswr|return-loss))?$/;
/** A space that lies within one name, as in "group delay" or "S21 dB". */
const INNER_SPACE = /(?<=\b(?:group|max|maximum|return)) +| +(?=(?:db|min|in|out)\b)/g;
/** Alone between commas, "S21 phase" is one name. In a longer list, its words are two. */
const ENTRY_AND_PART = /^(s[\d_]+) +(?=(?:phase|delay|group-delay)$)/;
const EXAMPLES = 's21, s21-phase, group-delay, vswr, return-loss, nf, nfmin, k, mu or max-gain';

export function parseSweepQuantity(text: string): SweepQuantity {
  const written = text.trim().toLowerCase().replace(/\s+/g, '-');
  const name = SPELLINGS.reduce((spelled, [pattern, form]) => spelled.replace(pattern, form), written);
  const whole = TWO_PORT_KINDS.find((kind) => kind === name);
  if (whole) return { name, kind: whole };

  const match = ENTRY.exec(name);
  if (!match) throw new InputError('bad-value', `${quoted(text)} is not a quantity. Use one such as ${EXAMPLES}.`);
  const to = Number(match[1] ?? match[3]);
  const from = Number(match[2] ?? match[4]);
  const kind = (match[5] ?? 'magnitude') as EntryKind;
  if (to !== from && (kind === 'vswr' || kind === 'return-loss'))
    throw new InputError('bad-value', `${quoted(text)} needs a reflection, such as s11 or s22.`);
  return { name: quantityOfEntry([to, from]) + (match[5] ? `-${kind}` : ''), kind, ports: [to, from] };
}

/** The names in a list, between spaces or commas, each in its one spelling. */
export function parseSweepQuantities(text: string): string[] {
  const words = text
    .toLowerCase()
    .replace(INNER_SPACE, '-')
    .split(/[,;]/)
    .flatMap((item) => item.trim().replace(ENTRY_AND_PART, '$1-').match(/\S+/g) ?? []);
  return [...new Set(words.map((word) => parseSweepQuantity(word).name))];
}

/** `s21`, or `s10_2` past nine ports. */
export function quantityOfEntry(ports: [number, number]): string {
  return `s${ports.join(Math.max(...ports) > 9 ? '_' : '')}`;
}

const TIME = /^(.*?)\s*([pnuµμm]?)s$/i;
const PER_SECOND: Record<string, number> = { p: 1e12, n: 1e9, u: 1e6, µ: 1e6, μ: 1e6, m: 1e3, '': 1 };

/** A level of that kind of quantity: in dB, degrees or seconds, or a pure number. */
export function parseLevel(text: string, kind: QuantityKind): number {
  if (kind === 'nf' || kind === 'nfmin') return parseNoiseFigure(text);
  if (kind === 'vswr') return parseVswr(text);
  if (kind === 'k' || kind === 'mu') return parseQuantity(text, '');
  if (kind === 'phase') return parseQuantity(text, 'deg');
  if (kind !== 'delay') return parseQuantity(text, 'dB');

  const [, number = text, prefix = ''] = TIME.exec(text.trim()) ?? [];
  try {
    return parseQuantity(number, '') / PER_SECOND[prefix.toLowerCase()];
  } catch {
    throw new InputError('bad-value', `${quoted(text)} is not a delay. Write it like 1.5 ns.`);
  }
}
