// Noise readings as they are typed, one a line. Tables with other columns are for `formats/tables`.
import { InputError, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Complex } from './complex.js';
import { NUMERAL, plainText } from './numerals.js';
import { parseComplex } from './parse-complex.js';
import { isBareNumber, parseQuantity } from './parse-quantity.js';

/** The noise figure that was measured with one source. */
export interface NoiseMeasurement {
  gammaS: Complex;
  nfDb: number;
}

/** How a row gives its source: as one complex number, or as two real ones. */
type SourceForm = 'complex' | 'polar' | 'rectangular';

const GAMMA = '(?:γs?|gammas?|gs|rho|source)';
const NF = '(?:(?:nf|noisefigure)(?:in)?(?:db)?|f?db)';
/** The headings of each form, in lower case and with only their letters. */
const HEADINGS: [SourceForm, RegExp][] = [
  ['complex', new RegExp(`^${GAMMA}${NF}$`)],
  ['polar', new RegExp(`^(?:${GAMMA}|mag|magnitude|abs)+(?:ang|angle|phase|arg|deg|degrees|${GAMMA})+${NF}$`)],
  ['rectangular', new RegExp(`^${GAMMA}?(?:re|real)${GAMMA}{0,2}(?:im|imag|imaginary)${GAMMA}?${NF}$`)],
];
const LAST_NUMBER = new RegExp(`^(.*?)[\\s;]+([-+]?${NUMERAL}) *(?:db)?$`, 'i');
const EMPTY_CELL = /[\t,;] *[\t,;]+ *[^\s,;]/;

/**
 * Rows of "0.5∠60° 1.2 dB", or of magnitude, angle and noise figure. Under the headings Re, Im and NF they are real
 * and imaginary parts. On a single line, semicolons part the rows.
 */
export function parseMeasurements(text: string): NoiseMeasurement[] {
  const plain = plainText(text).replaceAll('"', '').trim();
  const lines = plain.split(/[\r\n]/.test(plain) ? /\r\n?|\n/ : ';');
  if (lines.length > LIMITS.measurements) {
    throw new InputError('too-large', `There are ${lines.length} rows, and the limit is ${LIMITS.measurements}.`);
  }
  const hasHeadings = startsWithHeadings(plain);
  const headedForm = hasHeadings ? formOf(lines[0]) : undefined;
  const rows = lines
    .map((line, index) => ({ line: index + 1, text: line }))
    .filter((row) => /[^\s,;]/.test(row.text) && !(hasHeadings && row.line === 1));
  const form = headedForm ?? (rows.some((row) => splitRow(row.text)?.pair) ? 'polar' : 'complex');

  return rows.map((row) => {
    try {
      return parseRow(row.text, form);
    } catch (error) {
      const { code, message } = error as InputError;
      throw new InputError(code, `Row ${row.line}: ${message}`, { line: row.line });
    }
  });
}

export function startsWithHeadings(text: string): boolean {
  return /^[\s|"#]*\p{L}/u.test(text) && !/^\s*[ij][\d.,]/i.test(text);
}

function formOf(headings: string): SourceForm {
  const letters = headings.slice(0, LIMITS.valueCharacters).toLowerCase().replace(/\P{L}/gu, '');
  const known = HEADINGS.find(([, pattern]) => pattern.test(letters));
  if (known) return known[0];
  throw new InputError(
    'bad-header',
    `The headings ${quoted(headings)} are not Mag, Angle and NF, or Re, Im and NF. The last column must be NF, in dB.`,
    { line: 1 },
  );
}

/** `pair` is there if the source is two plain numbers. */
function splitRow(row: string): { source: string; pair?: string[]; nf: string } | undefined {
  if (row.length > LIMITS.valueCharacters) return undefined;
  // A comma is a decimal comma only between digits, in a row that has spaces and no points.
  const commasSeparate = row.includes('.') || !/[\s;]/.test(row.trim());
  const match = LAST_NUMBER.exec(row.replace(commasSeparate ? /,/g : /,(?!\d)/g, ' ').replace(/^[\s;]+|[\s;]+$/g, ''));
  if (!match) return undefined;
  const [, source, nf] = match;
  const words = source.split(/[\s;]+/);
  const isPair = words.length === 2 && isBareNumber(words[0]) && isBareNumber(words[1].replace('°', ''));
  return { source, pair: isPair ? words : undefined, nf };
}

function parseRow(row: string, form: SourceForm): NoiseMeasurement {
  const shown = quoted(row.trim().replaceAll('\t', ' '));
  const parts = splitRow(row);
  if (!parts) {
    throw new InputError('bad-row', `${shown} is not a source and a noise figure. Write it like 0.5∠60° 1.2 dB.`);
  }
  const { source, pair, nf } = parts;
  // Two numbers among rows of three would otherwise pass for a real source and its noise figure.
  if (isBareNumber(source) && (form !== 'complex' || EMPTY_CELL.test(row))) {
    throw new InputError('bad-row', `${shown} has an empty cell. Fill it in, or remove the row.`);
  }
  const nfDb = parseQuantity(nf, 'dB');
  if (!pair) return { gammaS: parseComplex(source), nfDb };
  if (form !== 'rectangular') return { gammaS: parseComplex(pair.join('∠')), nfDb };
  return { gammaS: { re: parseQuantity(pair[0], ''), im: parseQuantity(pair[1], '') }, nfDb };
}
