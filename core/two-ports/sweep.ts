import { allRows, refine, runsWhere } from '../networks/grids.js';
import { resample, rowBelow } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { toDb } from '../values/decibels.js';
import { checkTwoPort } from './device.js';
import { maximumAvailableGain, maximumStableGain } from './gain.js';
import { deltaIm, deltaRe, powerAt, S11, S12, S21, S22 } from '../networks/flat.js';
import { muAt } from './flat.js';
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
  /** The first and last frequency of each run of points with μ ≤ 1. */
  potentiallyUnstable: [number, number][];
}

const SWEEP_POINTS = 400;

/** `stability` and `maximumGain` on flat arrays; a test holds it to them. */
export function sweepDevice(network: Network, { z0 = network.z0[0] }: { z0?: number } = {}): DeviceSweep {
  checkTwoPort(network);
  const { frequencies, s, noise } = renormalize(resample(network, refine(allRows(network), SWEEP_POINTS)), z0);
  const mu = new Float64Array(frequencies.length);
  const maximumGainDb = new Float64Array(frequencies.length);

  for (let point = 0; point < frequencies.length; point++) {
    mu[point] = muAt(s, point);
    const [s11, reverse, forward, s22] = [S11, S12, S21, S22].map((entry) => powerAt(s, point, entry));
    const rollett = 1 - s11 - s22 + deltaRe(s, 8 * point) ** 2 + deltaIm(s, 8 * point) ** 2;
    maximumGainDb[point] = toDb(
      isUnconditional(mu[point])
        ? maximumAvailableGain(forward, rollett, forward * reverse)
        : maximumStableGain(forward, reverse),
    );
  }
  const fminDb = new Float64Array(frequencies.length).fill(NaN);
  if (noise) fminDb.set(noise.fminDb, frequencies.indexOf(noise.frequencies[0]));
  const isRow = Uint8Array.from(frequencies, (frequency) =>
    Number(network.frequencies[rowBelow(network.frequencies, frequency)] === frequency),
  );
  return {
    frequencies,
    isRow,
    mu,
    maximumGainDb,
    fminDb,
    potentiallyUnstable: runsWhere(frequencies, (point) => !isUnconditional(mu[point])),
  };
}
