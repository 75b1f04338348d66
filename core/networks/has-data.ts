import { interpolationAfter, isNoiseGap } from './gaps.js';
import type { Network, NoiseData } from './network.js';
import { covers, isBetween, rowBelow } from './rows.js';

/** Whether the network has S-parameters at this frequency: it is within the rows, and in no gap. */
export function hasData(network: Network, frequency: number): boolean {
  return isKnown(network.frequencies, frequency, (row) => interpolationAfter(network, row) === 'gap');
}

export function hasNoiseData(noise: NoiseData, frequency: number): boolean {
  return isKnown(noise.frequencies, frequency, (row) => isNoiseGap(noise, row));
}

function isKnown(rows: Float64Array, frequency: number, isGap: (row: number) => boolean): boolean {
  if (!covers(rows, frequency)) return false;
  const row = rowBelow(rows, frequency);
  return !(isBetween(frequency, rows[row], rows[row + 1]) && isGap(row));
}
