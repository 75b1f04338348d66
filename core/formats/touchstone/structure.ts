import { LIMITS } from '../../limits.js';
import type { DataLines } from './data-lines.js';
import type { ScannedFile } from './scan.js';
import { fileError, type Warnings } from './warnings.js';

export const NOISE_COLUMNS = 5;

/** How a file's data lines make up its rows. */
export interface FileStructure {
  ports: number;
  /** The data line on which each network row starts. */
  rows: number[];
  /** The data line on which the noise rows start. */
  noiseStart: number;
}

export function portsInName(name = ''): number | undefined {
  return Number(/\.[syzhg](\d+)p$/i.exec(name)?.[1]) || undefined;
}

export function findStructure(file: ScannedFile, name: string | undefined, warnings: Warnings): FileStructure {
  const namedPorts = portsInName(name);
  if (file.ports === undefined && namedPorts === 1 && hasSurplusColumns(file.data)) {
    warnings.add(
      'surplus-columns',
      `A one-port row has 3 values, and these have ${file.data.count(0)}. The rest were ignored.`,
      file.data.lineNumber(0),
    );
    return { ports: 1, rows: everyLine(file.data.length), noiseStart: file.data.length };
  }

  const ports = file.ports ?? portsOfFirstRow(file.data, namedPorts);
  if (ports > LIMITS.ports)
    throw fileError('too-large', `The file has ${ports} ports, and the limit is ${LIMITS.ports}.`);
  if (namedPorts && namedPorts !== ports)
    warnings.add('name-mismatch', `The file is named as a ${namedPorts}-port, but holds a ${ports}-port.`);
  return { ports, ...splitRows(file, ports) };
}

export function everyLine(count: number): number[] {
  const lines = new Array<number>(count);
  for (let line = 0; line < count; line++) lines[line] = line;
  return lines;
}

function hasSurplusColumns(data: DataLines): boolean {
  for (let index = 0; index < data.length; index++) if (data.count(index) !== data.count(0)) return false;
  return data.count(0) > 3;
}

/** A row is a frequency and whole pairs, so its first line has an odd length and any further ones an even length. */
function portsOfFirstRow(data: DataLines, namedPorts: number | undefined): number {
  let end = 1;
  while (end < data.length && data.count(end) % 2 === 0) end++;
  const ports = Math.sqrt((data.start(end) - 1) / 2);
  // One short row is a cut-off file, and no proof that the name is wrong.
  const repeats = data.count(end) === data.count(0) || ports > (namedPorts ?? 0);
  return Number.isInteger(ports) && ports > 0 && repeats ? ports : (namedPorts ?? 2);
}

function splitRows(
  { data, matrix, noiseStart, noiseCount, frequencyCount }: ScannedFile,
  ports: number,
): Omit<FileStructure, 'ports'> {
  const width = 1 + (matrix === 'full' ? 2 * ports * ports : ports * (ports + 1));
  const end = noiseStart ?? data.length;
  let wholeLines = 0;
  while (wholeLines < end && data.count(wholeLines) === width) wholeLines++;
  // In most files, each line is a row.
  if (wholeLines === end) return { rows: everyLine(end), noiseStart: end };

  const rows: number[] = [];
  let highest = -Infinity;

  // A line of odd length starts a row, unless the first row was wrapped there too, or the header gives a count of
  // rows, which would show up two short ones that were taken for one.
  const continues = (first: number, line: number): boolean =>
    frequencyCount !== undefined || data.count(line) % 2 === 0 || data.count(line) === data.count(line - first);

  for (let index = 0; index < end;) {
    let next = index + 1;
    while (next < end && data.start(next + 1) - data.start(index) <= width && continues(index, next)) next++;
    const found = data.start(next) - data.start(index);
    const isWhole =
      found === width && (data.count(index) === data.count(0) || data.first(index) > highest || next === index + 1);

    if (!isWhole && ports === 2 && noiseStart === undefined) {
      const announced = noiseCount !== undefined && rows.length === frequencyCount;
      const looksLikeNoise =
        rows.length > 0 &&
        !(data.first(index) > highest) &&
        data.count(index) <= NOISE_COLUMNS + 1 &&
        data.count(index) > 2;
      if (announced || looksLikeNoise) return { rows, noiseStart: index };
    }
    if (found !== width) {
      const advice =
        found === NOISE_COLUMNS && ports === 2
          ? ' If it is a noise row, its frequency must not be above the last network row’s.'
          : '';
      const cut = next === data.length && found < width ? ' The file may be cut off.' : '';
      throw fileError(
        'bad-row',
        `Found ${found} values where a ${ports}-port row has ${width}.${cut}${advice}`,
        data.lineNumber(index),
      );
    }
    rows.push(index);
    highest = Math.max(highest, data.first(index));
    index = next;
  }
  return { rows, noiseStart: end };
}
