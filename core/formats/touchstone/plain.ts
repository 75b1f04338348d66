// Touchstone itself. A page loads this with its first file, and the other readers only for a file that needs them.
import type { FileContents, ReadOptions } from '../contents.js';
import { decodeText } from '../decode.js';
import { findStructure, portsInName, type FileStructure } from './structure.js';
import type { KeywordReader } from './keywords.js';
import { readMatrices } from './network-rows.js';
import { isNoiseAlone, readNoise } from './noise-rows.js';
import { DEFAULT_OPTIONS, isOptionLine } from './options.js';
import { warnOfPlaceholders } from './placeholders.js';
import { frequenciesOf, orderRows } from './row-order.js';
import { scan, type ScannedFile } from './scan.js';
import { fileError, Warnings } from './warnings.js';

/** Enough for the comments at the head of nearly every file. */
const HEAD_BYTES = 20_000;
/** No network analyser reaches further, so a file that seems to is not in the default unit. */
const HIGHEST_UNSTATED = 1.5e12;

/** Whether the file starts as the specification has it: with a keyword, or with an option line and then numbers. */
export function isPlainTouchstone(bytes: Uint8Array): boolean {
  const [first = '', second = ''] = decodeText(bytes.subarray(0, HEAD_BYTES))
    .split(/[\r\n]+/)
    .map((line) => line.split('!')[0].trim())
    .filter(Boolean);
  return /^\[version\]/i.test(first) || (isOptionLine(first) && /^[\d.+[]/.test(second));
}

/** Without `Keywords`, it reads only files that have none, and throws `KeywordFound` for others. */
export function readPlainTouchstone(
  bytes: Uint8Array,
  { name }: ReadOptions,
  Keywords?: typeof KeywordReader,
): FileContents {
  const warnings = new Warnings();
  const file = scan(bytes, warnings, Keywords);
  const { data } = file;
  if (data.length === 0) {
    if (!decodeText(bytes).trim()) throw fileError('no-data', 'The file is empty.');
    if (file.options) throw fileError('no-data', 'The file has a header, but no rows of data.');
    throw fileError(
      'not-touchstone',
      'This is not a Touchstone file: it has no option line (such as “# GHz S MA R 50”) and no rows of numbers.',
    );
  }
  if (!file.options)
    warnings.add(
      'no-option-line',
      'There is no option line, so GHz, S-parameters, magnitude and angle, and 50 Ω were assumed.',
    );
  const options = file.options ?? DEFAULT_OPTIONS;

  const isNoise = file.noiseStart === 0 || (!file.ports && portsInName(name) !== 1 && isNoiseAlone(data));
  const noiseAlone = isNoise && readNoise(file, 0, options, warnings);
  if (noiseAlone) return { noise: noiseAlone, warnings: warnings.list() };
  if (isNoise) throw fileError('no-data', 'The file has no S-parameters, and no noise row that can be used.');

  const structure = findStructure(file, name, warnings);
  const { ports } = structure;
  checkNoisePorts(file, structure);
  Keywords?.check(file, structure, warnings);
  const z0 = portReferences(file.references ?? options.references, ports);
  file.portImpedances.check(z0, structure.rows.length, warnings);
  const rows = orderRows(data, structure.rows, warnings);
  const s = readMatrices(file, rows, options, z0, warnings);
  if (ports === 2) warnOfPlaceholders(s, warnings);
  const noise = readNoise(file, structure.noiseStart, options, warnings);
  const frequencies = frequenciesOf(data, rows, options.hertzPerUnit);
  const highest = frequencies[frequencies.length - 1];
  if (!file.options && highest > HIGHEST_UNSTATED)
    throw fileError(
      'bad-header',
      `Nothing gives the unit of frequency, and ${highest / options.hertzPerUnit} is too high to be in GHz. ` +
        'Put a line above the rows, such as “# MHz S MA R 50” or “Freq (Hz), S11 re, S11 im”.',
    );
  return { ports, frequencies, s, z0, ...(noise && { noise }), warnings: warnings.list() };
}

function portReferences(references: number[], ports: number): number[] {
  if (references.length === 1) return new Array<number>(ports).fill(references[0]);
  if (references.length === ports) return references;
  throw fileError('bad-header', `The header gives ${references.length} reference resistances for a ${ports}-port.`);
}

function checkNoisePorts({ data }: ScannedFile, { ports, noiseStart }: FileStructure): void {
  if (noiseStart === data.length || ports === 2) return;
  throw fileError('wrong-port-count', `Noise data needs a two-port, not a ${ports}-port.`, data.lineNumber(noiseStart));
}
