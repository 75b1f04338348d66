import { gapsOf, outsideGaps, type Gap } from '../networks/gaps.js';
import { allRows, refine } from '../networks/grids.js';
import { runsWhere } from '../networks/ranges.js';
import { resample, rowBelow } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { toDb } from '../values/decibels.js';
import { checkTwoPort } from './device.js';
import { maximumGainAt, muAt } from './flat.js';
import { isUnconditional } from './stability.js';

/** A device's figures of merit over its whole range, at and between its rows. */
export interface DeviceSweep {
  frequencies: Float64Array;
  /** 1 where the network has a row of S-parameters, and 0 where they are interpolated. */
  isRow: Uint8Array;
  mu: Float64Array;
  /** MAG where μ > 1, and MSG elsewhere. */
  maximumGainDb: Float64Array;
  /** NaN where there is no noise data. */
  fminDb: Float64Array;
  /** Where the rows are too far apart to interpolate. No point lies in these. */
  gaps: Gap[];
  /** The first and last frequency of each run of points with μ ≤ 1. */
  potentiallyUnstable: [number, number][];
}

const SWEEP_POINTS = 400;

/** `stability` and `maximumGain` on flat arrays; a test holds it to them. */
export function sweepDevice(network: Network, { z0 = network.z0[0] }: { z0?: number } = {}): DeviceSweep {
  checkTwoPort(network);
  const gaps = gapsOf(network);
  const points = outsideGaps(refine(allRows(network), SWEEP_POINTS), gaps);
  const { frequencies, s, noise } = renormalize(resample(network, points), z0);
  const mu = new Float64Array(frequencies.length);
  const maximumGainDb = new Float64Array(frequencies.length);

  for (let point = 0; point < frequencies.length; point++) {
    mu[point] = muAt(s, point);
    maximumGainDb[point] = toDb(maximumGainAt(s, point));
  }
  const fminDb = new Float64Array(frequencies.length).fill(NaN);
  noise?.frequencies.forEach((frequency, row) => {
    fminDb[rowBelow(frequencies, frequency)] = noise.fminDb[row];
  });
  const isRow = Uint8Array.from(frequencies, (frequency) =>
    Number(network.frequencies[rowBelow(network.frequencies, frequency)] === frequency),
  );
  const runs = runsWhere(frequencies, (point) => !isUnconditional(mu[point]));
  return {
    frequencies,
    isRow,
    mu,
    maximumGainDb,
    fminDb,
    gaps,
    potentiallyUnstable: runs.flatMap((run) => cutAtGaps(run, gaps)),
  };
}

/** The gaps are rising, and each starts and ends at a point of the sweep. */
function cutAtGaps([first, last]: [number, number], gaps: Gap[]): [number, number][] {
  const pieces: [number, number][] = [];
  let start = first;
  for (const [low, high] of gaps) {
    if (low < first || high > last) continue;
    pieces.push([start, low]);
    start = high;
  }
  return [...pieces, [start, last]];
}
