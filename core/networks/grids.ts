import { roundStep, withoutDust } from '../values/steps.js';
import { covers } from './rows.js';
import type { Network } from './network.js';

/** Every frequency at which the network has a row of either kind, within its S-parameters' range. */
export function allRows({ frequencies, noise }: Network): Float64Array {
  if (!noise) return frequencies.slice();
  return merged(
    frequencies,
    noise.frequencies.filter((frequency) => covers(frequencies, frequency)),
  );
}

/** The rows, with each step cut into a round number of equal parts so that there are about `count` points or more. */
export function refine(rows: Float64Array, count: number): Float64Array {
  if (rows.length >= count || rows.length < 2) return rows;
  const parts = roundStep(count / (rows.length - 1));
  const points = [rows[0]];
  for (let row = 1; row < rows.length; row++) {
    for (let part = 1; part < parts; part++) {
      const frequency = withoutDust(rows[row - 1] + ((rows[row] - rows[row - 1]) * part) / parts);
      // Between rows that are very close, rounding can put a point on or past its neighbours.
      if (frequency > points[points.length - 1] && frequency < rows[row]) points.push(frequency);
    }
    points.push(rows[row]);
  }
  return Float64Array.from(points);
}

/** Every so many rows and the last, so that there are at most about `count`. */
export function thin(rows: Float64Array, count: number): Float64Array {
  if (rows.length <= count + 1) return rows;
  const stride = roundStep((rows.length - 1) / count);
  return rows.filter((_, row) => row % stride === 0 || row === rows.length - 1);
}

/** The frequencies of all the lists, rising, and each once. */
export function merged(...lists: ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(lists.reduce((count, { length }) => count + length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  return all.sort().filter((frequency, at) => at === 0 || frequency !== all[at - 1]);
}
