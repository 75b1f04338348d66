import { roundStep, withoutDust } from '../values/steps.js';
import { covers } from './interpolate.js';
import type { Network } from './network.js';

/** Every frequency at which the network has a row of either kind, within its S-parameters' range. */
export function allRows({ frequencies, noise }: Network): Float64Array {
  const noiseRows = noise?.frequencies.filter((frequency) => covers(frequencies, frequency)) ?? [];
  const merged = new Float64Array(frequencies.length + noiseRows.length);
  merged.set(frequencies);
  merged.set(noiseRows, frequencies.length);
  return merged.sort().filter((frequency, at) => frequency !== merged[at - 1]);
}

/** The rows, with each gap cut into a round number of equal parts so that there are about `count` points or more. */
export function refine(rows: Float64Array, count: number): Float64Array {
  if (rows.length >= count || rows.length < 2) return rows;
  const parts = roundStep(count / (rows.length - 1));
  return Float64Array.from({ length: (rows.length - 1) * parts + 1 }, (_, point) => {
    const row = Math.floor(point / parts);
    return point % parts === 0 ? rows[row] : withoutDust(rows[row] + ((rows[row + 1] - rows[row]) * (point % parts)) / parts);
  }).filter((frequency, at, all) => at === 0 || (frequency > all[at - 1] && !(frequency > rows[Math.ceil(at / parts)])));
}

/** Every so many rows and the last, so that there are at most about `count`. */
export function thin(rows: Float64Array, count: number): Float64Array {
  if (rows.length <= count + 1) return rows;
  const stride = roundStep((rows.length - 1) / count);
  return rows.filter((_, row) => row % stride === 0 || row === rows.length - 1);
}
