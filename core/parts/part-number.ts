// What a part number says: the value, the size and the tolerance. Makers' codes are from their catalogues.
import type { ComponentKind } from '../circuits/parts.js';
import { withoutDust } from '../values/steps.js';

const LONGEST_PART_NUMBER = 40;
const STATED_NUMBER = /(?:part\s*(?:number|no\b\.?|name)|\bp\/n)\s*[:=]?\s*([a-z\d][\w.#/-]{3,})/i;
/** What a file's name has after the part number. */
const FIXTURE_SUFFIX = /[_ -]+(series|shunt|ser|snt|sht)(?![a-z\d]).*$/i;

/** The one in the file's comments, or else its name. Only signs that are safe in every export are kept. */
export function partNumberIn(path: string, comments: string): string {
  const name = path.replace(/^.*\//, '').replace(/\.[a-z]\w{1,3}$/i, '');
  const stated = STATED_NUMBER.exec(comments)?.[1];
  const number = stated && /\d/.test(stated) ? stated : name.replace(FIXTURE_SUFFIX, '');
  const plain = number.replace(/[^\w.#/-]+/g, '_').replace(/^[^a-z\d]+|[_.]+$/gi, '');
  return plain.slice(0, LONGEST_PART_NUMBER) || 'unnamed';
}

const METRIC = { '0402': '01005', '0603': '0201', 1005: '0402', 1608: '0603', 2012: '0805', 3216: '1206' };
const MURATA = { '02': '01005', '03': '0201', '04': '03015', 15: '0402', 18: '0603', 21: '0805', 31: '1206' };

/** How a series' part numbers start, and the size in inches for each code there. */
const SERIES: [start: RegExp, sizes: Record<string, string>][] = [
  [/^(?:G[A-Z]{2}|K[CR]M|LQ[A-Z]|BL[A-Z]|NFZ)(\d[\dB])/, { ...MURATA, '2B': '0805', 32: '1210', 55: '2220' }],
  [/^(R[CDH]E)[A-Z\d]{2}\d[A-Z]/, { RCE: 'leaded', RDE: 'leaded', RHE: 'leaded' }],
  // TDK's and Taiyo Yuden's sizes are metric, so their 0603 is others' 0201.
  [/^(?:ML[GKFZ]|MHQ|HK[QW]?)(\d{4})/, METRIC],
  [/^C(\d{4})(?:C0G|NP0|CH|JB|X\d[RST])\d[A-Z]/, METRIC],
  [/^[A-Z][MV]K(\d{3})/, { '042': '01005', '063': '0201', 105: '0402', 107: '0603', 212: '0805' }],
  // Samsung, Kemet, ATC and Johanson.
  [/^CL(\d\d)[A-Z]/, { '03': '0201', '05': '0402', 10: '0603', 21: '0805', 31: '1206' }],
  [/^CBR(\d\d)/, { '02': '0201', '04': '0402', '06': '0603', '08': '0805' }],
  [/^(?:ATC)?(600[LSF]|100[AB])/, { '600L': '0402', '600S': '0603', '600F': '0805', '100A': '0505', '100B': '1111' }],
  [/^(?:\d{3}R|R|L-)(05|07|14|15)[A-Z]/, { '05': '0201', '07': '0402', 14: '0603', 15: '0805' }],
  // Coilcraft's files shorten 0402CS to 04CS.
  [/^(0[2468])[A-Z]{2}[\dR]/, { '02': '0201', '04': '0402', '06': '0603', '08': '0805' }],
];
const INCH_CODES = '01005|0201|0302|0402|0403|0505|0603|0805|0806|0807|0908|1008|1111|1206|1210|1812';
const SIZE_AT_START = new RegExp(`^[A-Z]{0,4}(${INCH_CODES})`);
const SIZE_AS_WORD = new RegExp(`(?<![\\d./-])(${INCH_CODES})(?![\\d./]|\\s*[MG]Hz)`, 'i');

/** In inches. `context` is where else to look, in order: the file's comments and its folders. */
export function chipSizeOf(partNumber: string, context: string[]): string | undefined {
  const number = partNumber.toUpperCase();
  for (const [start, sizes] of SERIES) {
    const code = start.exec(number)?.[1];
    // A code that is not listed is still not one of the usual sizes.
    if (code) return sizes[code] ?? 'other';
  }
  const found = [number, ...context].map((text) => SIZE_AS_WORD.exec(text.replaceAll('-', ' ').replaceAll('/', ' ')));
  return SIZE_AT_START.exec(number)?.[1] ?? found.find(Boolean)?.[1];
}

/** What a code counts in. */
const CODE_UNITS = { resistor: 1, inductor: 1e-9, capacitor: 1e-12 };
const MULTIPLIERS: Record<ComponentKind, Record<string, number>> = {
  resistor: { R: 1, K: 1e3, M: 1e6 },
  inductor: { N: 1e-9, R: 1e-6, U: 1e-6 },
  capacitor: { R: 1e-12, P: 1e-12, N: 1e-9, U: 1e-6 },
};
/** A code is the part's value only if the data is within this factor of it. */
const AGREEMENT = 1.35;
/** Both have this added first, since a fixture's lands weigh on the smallest parts. */
const SLACK = { resistor: 0, inductor: 1e-9, capacitor: 0.1e-12 };

const FIXED_GRADES: Record<ComponentKind, Record<string, number>> = {
  resistor: {},
  inductor: { W: 0.05, B: 0.1, C: 0.2, S: 0.3, D: 0.5 },
  capacitor: { A: 0.05, W: 0.05, B: 0.1, C: 0.25, D: 0.5 },
};
const PERCENT_GRADES: Record<string, number> = { F: 1, G: 2, H: 3, J: 5, K: 10, M: 20 };

export interface Marking {
  value: number;
  tolerance?: number;
}

/** A marking that a piece of a part number may be. Of several that agree with the data, the likeliest counts. */
type Guess = Marking & { likelihood: number };
const LIKELIHOODS = { unit: 8, grade: 4, letter: 2, last: 1 };

/** From a code such as 4N7, R12, 101J or 2.2pF, if there is one that agrees with the `measured` value. */
export function markingOf(partNumber: string, kind: ComponentKind, measured: number): Marking | undefined {
  const number = partNumber.toUpperCase();
  const distance = ({ value }: Marking): number => Math.abs(Math.log((value + SLACK[kind]) / (measured + SLACK[kind])));
  const codes = [...number].flatMap((_, at) => codeAt(number.slice(at), kind) ?? []);
  const [best] = [...spelledIn(number, kind), ...codes]
    .filter((guess) => guess.value > 0 && distance(guess) < Math.log(AGREEMENT))
    .sort((a, b) => b.likelihood - a.likelihood || distance(a) - distance(b));
  return best && { value: withoutDust(best.value), ...(best.tolerance && { tolerance: withoutDust(best.tolerance) }) };
}

function spelledIn(number: string, kind: ComponentKind): Guess[] {
  return [...number.matchAll(/(\d+(?:\.\d+)?)_?(?:([PNU])[FH]|([KM]?)OHM)(?!\d)/g)].map(
    ([, digits, prefix, multiple]) => ({
      value: Number(digits) * MULTIPLIERS[kind][prefix ?? (multiple || 'R')],
      likelihood: LIKELIHOODS.unit,
    }),
  );
}

/** A code has three signs: two digits and a count of zeros, or a letter in place of the point. A grade may follow. */
function codeAt(text: string, kind: ComponentKind): Guess | undefined {
  const code = text.slice(0, 3);
  const next = text.charAt(3);
  const [, whole, letter, fraction] = /^(?!N)(\d*)([A-Z])(\d*)$/.exec(code) ?? [];
  if (/\d/.test(next) || !(letter || /^\d{3}$/.test(code))) return undefined;
  const value = letter
    ? Number(`${whole}.${fraction}`) * MULTIPLIERS[kind][letter]
    : Number(`${code.slice(0, 2)}e${code[2]}`) * CODE_UNITS[kind];
  const tolerance = FIXED_GRADES[kind][next] * CODE_UNITS[kind] || (value * PERCENT_GRADES[next]) / 100;
  const isGraded = tolerance <= value;
  const likelihood =
    (isGraded ? LIKELIHOODS.grade : 0) +
    (letter ? LIKELIHOODS.letter : 0) +
    (/[A-Z]/.test(next) ? 0 : LIKELIHOODS.last);
  return { value, likelihood, ...(isGraded && { tolerance }) };
}
