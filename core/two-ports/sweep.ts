import { allRows, refine } from '../networks/grids.js';
import { resample, rowBelow } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { renormalize } from '../networks/renormalize.js';
import { toDb } from '../values/decibels.js';
import { checkTwoPort } from './device.js';
import { maximumAvailableGain, maximumStableGain } from './gain.js';
import { isUnconditional, stabilityRatio } from './stability.js';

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

  for (let point = 0, at = 0; point < frequencies.length; point++, at += 8) {
    const s11re = s[at], s11im = s[at + 1], s12re = s[at + 2], s12im = s[at + 3];
    const s21re = s[at + 4], s21im = s[at + 5], s22re = s[at + 6], s22im = s[at + 7];
    const deltaRe = s11re * s22re - s11im * s22im - (s12re * s21re - s12im * s21im);
    const deltaIm = s11re * s22im + s11im * s22re - (s12re * s21im + s12im * s21re);
    const absorbed = 1 - s11re * s11re - s11im * s11im;
    const forward = s21re * s21re + s21im * s21im;
    const reverse = s12re * s12re + s12im * s12im;
    const spread = Math.hypot(s22re - deltaRe * s11re - deltaIm * s11im, s22im - deltaIm * s11re + deltaRe * s11im) + Math.sqrt(forward * reverse);
    const rollett = absorbed - s22re * s22re - s22im * s22im + deltaRe * deltaRe + deltaIm * deltaIm;

    mu[point] = stabilityRatio(absorbed, spread);
    maximumGainDb[point] = toDb(isUnconditional(mu[point]) ? maximumAvailableGain(forward, rollett, forward * reverse) : maximumStableGain(forward, reverse));
  }

  const fminDb = new Float64Array(frequencies.length).fill(NaN);
  if (noise) fminDb.set(noise.fminDb, frequencies.indexOf(noise.frequencies[0]));
  const isRow = Uint8Array.from(frequencies, (frequency) => Number(network.frequencies[rowBelow(network.frequencies, frequency)] === frequency));
  return { frequencies, isRow, mu, maximumGainDb, fminDb, potentiallyUnstable: unstableRuns(frequencies, mu) };
}

function unstableRuns(frequencies: Float64Array, mu: Float64Array): [number, number][] {
  const runs: [number, number][] = [];
  frequencies.forEach((frequency, point) => {
    if (isUnconditional(mu[point])) return;
    if (point === 0 || isUnconditional(mu[point - 1])) runs.push([frequency, frequency]);
    else runs[runs.length - 1][1] = frequency;
  });
  return runs;
}
