import type { Network } from '../../networks/network.js';
import { fileBytes } from '../file-bytes.js';
import { findStructure, type FileStructure } from './layout.js';
import { readMatrices } from './network-rows.js';
import { readNoise } from './noise-rows.js';
import { DEFAULT_OPTIONS } from './options.js';
import { warnOfPlaceholders } from './placeholders.js';
import { orderRows, toHertz } from './row-order.js';
import { scan, type ScannedFile } from './scan.js';
import { fileError, Warnings } from './warnings.js';

/** Reads Touchstone 1.0 to 2.1, noise data included. `name` is the file's name, and only a hint at the number of ports. */
export function readTouchstone(input: string | Uint8Array, { name }: { name?: string } = {}): Network {
  const warnings = new Warnings();
  const bytes = fileBytes(input);
  const file = scan(bytes, warnings);
  const { data } = file;
  if ((file.noiseStart ?? data.length) === 0) {
    if (bytes.every((code) => code <= 32 && code > 8)) throw fileError('no-data', 'The file is empty.');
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

  const layout = findStructure(file, name, warnings);
  checkKeywords(file, layout, warnings);
  const z0 = portReferences(file.references ?? options.references, layout.ports);
  const rows = orderRows(data, layout.rows, warnings);
  const s = readMatrices(file, rows, options, z0, warnings);
  if (layout.ports === 2) warnOfPlaceholders(s, warnings);
  const noise = readNoise(file, layout.noiseStart, options, warnings);
  const frequencies = new Float64Array(rows).map((row) => toHertz(data.first(row), options.hertzPerUnit));
  return { ports: layout.ports, frequencies, s, z0, ...(noise && { noise }), warnings: warnings.list() };
}

function portReferences(references: number[], ports: number): number[] {
  if (references.length === 1) return new Array<number>(ports).fill(references[0]);
  if (references.length === ports) return references;
  throw fileError('bad-header', `The header gives ${references.length} reference resistances for a ${ports}-port.`);
}

function checkKeywords(file: ScannedFile, { ports, rows, noiseStart }: FileStructure, warnings: Warnings): void {
  const noiseRows = file.data.length - noiseStart;
  if (noiseRows > 0 && ports !== 2)
    throw fileError(
      'wrong-port-count',
      `Noise data needs a two-port, not a ${ports}-port.`,
      file.data.lineNumber(noiseStart),
    );
  if (file.version === 1) {
    // The version decides whether Rn, Y and Z are normalised, so it cannot be guessed.
    const isAmbiguous = noiseRows > 0 || (file.options?.parameter ?? 'S') !== 'S';
    if (file.ports && isAmbiguous)
      throw fileError(
        'bad-header',
        'The file has version 2 keywords but no “[Version] 2.0” line, so the units of its data are unknown. Add that line.',
      );
    return;
  }

  if (!file.ports)
    warnings.add('missing-keyword', `[Number of Ports] is missing, so ${ports} was taken from the data.`);
  if (ports === 2 && file.matrix === 'full' && !file.twoPortOrder) {
    warnings.add('missing-keyword', '[Two-Port Data Order] is missing, so the order S11, S21, S12, S22 was assumed.');
  }
  const counts = [
    [file.frequencyCount, rows.length, 'rows'],
    [file.noiseCount, noiseRows, 'noise rows'],
  ] as const;
  for (const [claimed, found, noun] of counts) {
    if (claimed === undefined || claimed === found) continue;
    const message = `The header announces ${claimed} ${noun}, but there are ${found}.`;
    if (found < claimed && !file.ended && noiseRows === 0 && noun === 'rows')
      throw fileError('no-data', `${message} The file may be cut off.`, file.data.lineNumber(noiseStart - 1));
    warnings.add('row-count', message);
  }
}
