import { InputError, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Complex } from './complex.js';
import { NUMERAL, plainText } from './numerals.js';
import { parseComplex } from './parse-complex.js';
import { isBareNumber, parseQuantity } from './parse-quantity.js';

/** The cells of rows copied from a spreadsheet or a CSV file. Columns are parted by tabs, else semicolons, else commas. */
export function parseTable(text: string): string[][] {
  if (text.length > LIMITS.tableCharacters)
    throw new InputError('too-large', `The text is longer than the limit of ${LIMITS.tableCharacters} characters.`);
  const unquoted = text.replace(/"[^"]*"/g, '');
  const separator = ['\t', ';'].find((candidate) => unquoted.includes(candidate)) ?? ',';
  const cell = new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${separator}\\r\\n]*))(${separator}|\\r\\n?|\\n|$)`, 'gy');
  const rows: string[][] = [[]];
  for (const [, inQuotes, bare, end] of text.replace(/^\uFEFF/, '').matchAll(cell)) {
    rows[rows.length - 1].push((inQuotes?.replaceAll('""', '"') ?? bare).trim());
    if (end !== separator) rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

/** The noise figure that was measured with one source. */
export interface NoiseMeasurement {
  gammaS: Complex;
  nfDb: number;
}

const LAST_NUMBER = new RegExp(`^(.*?)[\\s;]+([-+]?${NUMERAL}) *(?:db)?$`, 'i');

/** Rows of "0.5∠60° 1.2 dB", or of magnitude, angle and noise figure; or, under the heading Re, of real and imaginary parts. On a single line, semicolons part the rows. */
export function parseMeasurements(text: string): NoiseMeasurement[] {
  const lines = plainText(text)
    .trim()
    .split(/[\r\n]/.test(text.trim()) ? /\r\n?|\n/ : ';');
  if (lines.length > LIMITS.measurements)
    throw new InputError('too-large', `There are ${lines.length} rows, and the limit is ${LIMITS.measurements}.`);
  const heading = /^[|"]?\p{L}/u.test(lines[0]) && !/^[ij][\d.,]/i.test(lines[0]) ? lines[0] : undefined;
  if (heading && !/nf|db|figure/i.test(heading))
    throw new InputError(
      'bad-header',
      `The headings ${quoted(heading)} name no noise figure. The last column must be NF, in dB.`,
      { line: 1 },
    );
  const isRectangular = /\b(re|real)\b/i.test(heading ?? '');
  return lines.flatMap((line, index) => {
    if ((heading && index === 0) || !line.trim()) return [];
    try {
      return [parseMeasurement(line, isRectangular)];
    } catch (error) {
      const { code, message } = error as InputError;
      throw new InputError(code, `Row ${index + 1}: ${message}`, { line: index + 1 });
    }
  });
}

function parseMeasurement(line: string, isRectangular: boolean): NoiseMeasurement {
  // A comma is a decimal comma only between digits, in a row that has spaces and no points.
  const commasPart = line.includes('.') || !/[\s;]/.test(line.trim());
  const match =
    line.length <= LIMITS.valueCharacters && LAST_NUMBER.exec(line.replace(commasPart ? /,/g : /,(?!\d)/g, ' ').trim());
  if (!match)
    throw new InputError(
      'bad-row',
      `${quoted(line.trim())} is not a source and a noise figure. Write it like 0.5∠60° 1.2 dB.`,
    );
  const [size, angle, ...rest] = match[1].split(/[\s;]+/);
  const isPair = angle !== undefined && rest.length === 0 && isBareNumber(size) && isBareNumber(angle.replace('°', ''));
  const gammaS =
    isPair && isRectangular
      ? { re: parseQuantity(size, ''), im: parseQuantity(angle, '') }
      : parseComplex(isPair ? `${size}∠${angle}` : match[1]);
  return { gammaS, nfDb: parseQuantity(match[2], 'dB') };
}
