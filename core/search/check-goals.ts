import { checkBand, type Band } from '../amplifiers/coverage.js';
import { checkRejections } from '../amplifiers/rejection.js';
import type { Goals, Reached } from '../amplifiers/verify.js';
import { InputError } from '../errors.js';
import { checkNoGap, noiseGapsOf } from '../networks/gaps.js';
import { checkCovered } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { checked } from '../values/check.js';

const LEAST: Reached = {
  minGainDb: -Infinity,
  maxNfDb: 0,
  maxVswrIn: 1,
  maxVswrOut: 1,
  maxRippleDb: 0,
  minK: 1,
};

/** Refuses goals that mean nothing, and transistors whose files lack the data to optimise for them. */
export function checkGoals(goals: Goals, band: Band, transistors: Network[]): void {
  checkBand(band, transistors);
  for (const { noise } of transistors) {
    if (!noise) throw new InputError('no-data', 'The file has no noise data, so there is no noise figure to optimise.');
    for (const edge of band) checkCovered(noise.frequencies, edge, 'noise data', 'band');
    checkNoGap(noiseGapsOf(noise), band, 'noise data', 'band');
  }
  checkRejections(goals.rejection, band, transistors);
  for (const [field, atLeast] of Object.entries(LEAST)) {
    const value = goals[field as keyof Reached];
    const isUnlimited = value === undefined || (value === Infinity && field.startsWith('max'));
    if (!isUnlimited) checked(value, field, { atLeast }, field);
  }
}
