import { withoutDust } from '../../values/steps.js';
import type { DataLines } from './data-lines.js';
import { fileError, type Warnings } from './warnings.js';

/** The rows in rising order of frequency. Of rows at one frequency, the first is kept. */
export function orderRows(data: DataLines, rows: number[], warnings: Warnings): number[] {
  const bad = rows.find((row) => !(data.first(row) >= 0 && data.first(row) < 1e30));
  if (bad !== undefined)
    throw fileError('bad-row', `Found ${data.first(bad)} where a frequency was expected.`, data.lineNumber(bad));

  const falling = rows.find((row, at) => at > 0 && data.first(row) < data.first(rows[at - 1]));
  if (falling !== undefined)
    warnings.add('rows-out-of-order', 'The frequency falls here. The rows were sorted.', data.lineNumber(falling));
  const sorted = falling === undefined ? rows : rows.toSorted((a, b) => data.first(a) - data.first(b));

  return sorted.filter((row, at) => {
    // Rows this close could become one frequency in hertz.
    const repeated = at > 0 && data.first(row) <= data.first(sorted[at - 1]) * (1 + 1e-12);
    if (repeated)
      warnings.add(
        'row-repeated',
        `The frequency of line ${data.lineNumber(sorted[at - 1])} comes again. This row was ignored.`,
        data.lineNumber(row),
      );
    return !repeated;
  });
}

/** 1.1 GHz should be 1100000000 Hz, and not 1100000000.0000002. */
export function toHertz(value: number, hertzPerUnit: number): number {
  const hertz = value * hertzPerUnit;
  return hertzPerUnit === 1 || Number.isInteger(hertz) ? hertz : withoutDust(hertz);
}
