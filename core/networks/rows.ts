// Finding a frequency among a network's rows.
import { InputError } from '../errors.js';
import { formatFrequency, formatFrequencyRange } from '../values/format.js';

/** A frequency that went through a change of unit may miss its row by rounding. */
const EDGE_TOLERANCE = 1e-9;

/** Whether the frequency lies from the first row to the last. It may still be in a gap: see `hasData`. */
export function covers(rows: ArrayLike<number>, frequency: number): boolean {
  return frequency >= rows[0] * (1 - EDGE_TOLERANCE) && frequency <= rows[rows.length - 1] * (1 + EDGE_TOLERANCE);
}

/** Whether the frequency lies between two others, by more than rounding. */
export function isBetween(frequency: number, low: number, high: number): boolean {
  return frequency > low * (1 + EDGE_TOLERANCE) && frequency < high * (1 - EDGE_TOLERANCE);
}

export function checkCovered(rows: ArrayLike<number>, frequency: number, data = 'data', field = 'frequency'): void {
  if (covers(rows, frequency)) return;
  const range = formatFrequencyRange(rows[0], rows[rows.length - 1]);
  const asked = Number.isNaN(Number(frequency))
    ? 'a frequency that is not a number'
    : formatFrequency(Number(frequency));
  throw new InputError(
    'out-of-range',
    `There is no ${data} at ${asked}: it covers ${rows.length > 1 ? '' : 'only '}${range}.`,
    { field },
  );
}

/** The last row at or below `frequency`, or the first if there is none. */
export function rowBelow(rows: ArrayLike<number>, frequency: number): number {
  let low = 0;
  let high = rows.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rows[middle] <= frequency) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** How far the frequency is on the way from this row to the next, from 0 to 1. */
export function fractionPast(rows: Float64Array, row: number, frequency: number): number {
  return row === rows.length - 1 ? 0 : Math.max(0, (frequency - rows[row]) / (rows[row + 1] - rows[row]));
}
