import { checked } from '../values/check.js';
import { fromDb } from '../values/decibels.js';
import { vswrToMagnitude } from '../values/reflection.js';

/** Limits on one transistor at one frequency, between lossless matches. The gain is GT. */
export interface Limits {
  minGainDb?: number;
  maxNfDb?: number;
  maxVswrIn?: number;
  maxVswrOut?: number;
}

/** The same limits as linear numbers, with none left out. A mismatch is the |Γ| that is seen outside the match. */
export interface LinearLimits {
  gain: number;
  noiseFactor: number;
  inputMismatch: number;
  outputMismatch: number;
}

/** The bound on a port that has no limit. It keeps the port stable. */
export const MAX_MISMATCH = 1 - 1e-5;

export function linearLimits(limits: Limits): LinearLimits {
  const { minGainDb = -Infinity, maxNfDb = Infinity, maxVswrIn = Infinity, maxVswrOut = Infinity } = limits;
  return {
    gain: minGainDb === -Infinity ? 0 : fromDb(checked(minGainDb, 'The gain', {}, 'minGainDb')),
    noiseFactor: maxNfDb === Infinity ? Infinity : fromDb(checked(maxNfDb, 'The noise figure', {}, 'maxNfDb')),
    inputMismatch: mismatchBound(maxVswrIn, 'maxVswrIn'),
    outputMismatch: mismatchBound(maxVswrOut, 'maxVswrOut'),
  };
}

function mismatchBound(vswr: number, field: string): number {
  if (vswr === Infinity) return MAX_MISMATCH;
  return Math.min(vswrToMagnitude(checked(vswr, 'A VSWR', { atLeast: 1 }, field)), MAX_MISMATCH);
}
