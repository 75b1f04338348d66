// An analyser may write 100,000 rows, of which a few hundred say all that there is to say.
import { allRows, merged } from '../networks/grids.js';
import type { Network } from '../networks/network.js';

/** A file with no more rows than this is used whole. */
const MOST_WHOLE = 1000;
/** A longer one is cut into this many runs of rows, and each run may keep so many more. */
const RUNS = 200;
const EXTRA_PER_RUN = 4;
/** A row is worth keeping if an S-parameter lies this far off the line between the rows kept, for a size of 1. */
const NOTABLE = 1e-3;

const known = new WeakMap<Network, Float64Array>();

export function isThinned(network: Network): boolean {
  return network.frequencies.length + (network.noise?.frequencies.length ?? 0) > MOST_WHOLE;
}

/** The rows that show a file's shape, however narrow its features are. For a file of usual length, that is all. */
export function keyRows(network: Network): Float64Array {
  if (!isThinned(network)) return allRows(network);
  const rows = known.get(network) ?? selectRows(network);
  known.set(network, rows);
  return rows;
}

function selectRows(network: Network): Float64Array {
  const { frequencies } = network;
  const last = frequencies.length - 1;
  const stride = Math.ceil(frequencies.length / RUNS);
  const kept = [last];
  for (let first = 0; first < last; first += stride) {
    const run = [first, Math.min(first + stride, last)];
    for (let extra = 0; extra < EXTRA_PER_RUN; extra++) {
      const row = furthestRow(network, run);
      if (row === undefined) break;
      run.push(row);
      run.sort((a, b) => a - b);
    }
    kept.push(...run);
  }
  return merged(kept.map((row) => frequencies[row]));
}

/** The row that straight lines through the `kept` rows miss by most, as in Douglas and Peucker's method. */
function furthestRow({ frequencies, s }: Network, kept: number[]): number | undefined {
  let furthest: number | undefined;
  let mostSquared = NOTABLE ** 2;
  for (let next = 1; next < kept.length; next++) {
    const low = kept[next - 1];
    const high = kept[next];
    for (let row = low + 1; row < high; row++) {
      const share = (frequencies[row] - frequencies[low]) / (frequencies[high] - frequencies[low]);
      for (let entry = 0; entry < 8; entry += 2) {
        const re = s[8 * row + entry];
        const im = s[8 * row + entry + 1];
        const offRe = re - (1 - share) * s[8 * low + entry] - share * s[8 * high + entry];
        const offIm = im - (1 - share) * s[8 * low + entry + 1] - share * s[8 * high + entry + 1];
        const squared = (offRe * offRe + offIm * offIm) / Math.max(re * re + im * im, 1);
        if (squared <= mostSquared) continue;
        mostSquared = squared;
        furthest = row;
      }
    }
  }
  return furthest;
}
