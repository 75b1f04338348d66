// Goals for how much less gain an amplifier has outside its band.
import type { Sweep } from '../circuits/sweep.js';
import { gapsOfFiles } from '../circuits/file-gaps.js';
import { InputError } from '../errors.js';
import { checkNoGap } from '../networks/gaps.js';
import { merged } from '../networks/grids.js';
import { checkCovered } from '../networks/interpolate.js';
import type { Network } from '../networks/network.js';
import { checked } from '../values/check.js';
import { toDb } from '../values/decibels.js';
import { formatFrequency } from '../values/format.js';
import { bandPoints, type Band } from './coverage.js';

export interface Rejection {
  /** One frequency is a band whose edges are equal. */
  band: Band;
  /** How far the highest gain there must lie below the least gain in the pass band. */
  minDb: number;
}

const FIELD = 'rejection';
const MOST_REJECTIONS = 8;

export function checkRejections(rejections: Rejection[] = [], passBand: Band, networks: Network[]): void {
  if (!Array.isArray(rejections) || rejections.length > MOST_REJECTIONS) {
    const message = `Give the rejection as a list of up to ${MOST_REJECTIONS} bands, each with its decibels.`;
    throw new InputError('bad-value', message, { field: FIELD });
  }
  for (const rejection of rejections) {
    const low = checked(rejection?.band?.[0], 'The lower edge of a band to reject', { above: 0 }, FIELD);
    const high = checked(rejection.band[1], 'The upper edge of a band to reject', { atLeast: low }, FIELD);
    checked(rejection.minDb, 'The rejection', { above: 0 }, FIELD);
    if (low <= passBand[1] && high >= passBand[0]) {
      const overlap = formatFrequency(Math.max(low, passBand[0]));
      const message = `${overlap} is in the pass band, so it cannot be rejected. Choose frequencies outside it.`;
      throw new InputError('bad-value', message, { field: FIELD });
    }
    for (const { frequencies } of networks)
      for (const edge of [low, high]) checkCovered(frequencies, edge, 'data', FIELD);
    checkNoGap(gapsOfFiles(networks), [low, high], 'data', FIELD);
  }
}

export function stopPoints(rejections: Rejection[] = [], steps?: number): Float64Array {
  return merged(...rejections.map(({ band }) => bandPoints(band, steps)));
}

/** The rejection that is reached in each of these bands, in dB. The sweep must have their `stopPoints`. */
export function rejectionsIn(sweep: Sweep, leastGainDb: number, rejections: Rejection[] = []): number[] {
  return rejections.map(({ band: [low, high] }) => {
    let mostGain = 0;
    sweep.frequencies.forEach((frequency, point) => {
      if (frequency >= low && frequency <= high) mostGain = Math.max(mostGain, sweep.gain(point));
    });
    return leastGainDb - toDb(mostGain);
  });
}

/** The highest frequency that is to be rejected, or 0. */
export function highestStop(rejections: Rejection[] = []): number {
  return Math.max(0, ...rejections.map(({ band }) => band[1]));
}
