// A passive part's file: the gain that it cannot have, and the noise that follows from its loss.
import { InputError, type Problem } from '../errors.js';
import { powerAt, S11, S12, S21, S22 } from '../networks/flat.js';
import { toDb } from '../values/decibels.js';
import { formatFrequency, formatNumber } from '../values/format.js';
import { addTransformed, STRIDE, type Chain } from './chains/chain.js';

/** Less gain than this is within the rounding of a file, or the calibration of a good analyser. */
const HARMLESS_GAIN_DB = 0.05;
/** More power gain than this is no error of calibration. */
const MOST_GAIN = 2;

/** The Hermitian matrix I − S·S†, and its two eigenvalues. A negative eigenvalue is gain. */
interface Dissipation {
  first: number;
  second: number;
  crossRe: number;
  crossIm: number;
  least: number;
  most: number;
}

function dissipationAt(s: Float64Array, point: number): Dissipation {
  const first = 1 - powerAt(s, point, S11) - powerAt(s, point, S12);
  const second = 1 - powerAt(s, point, S21) - powerAt(s, point, S22);
  let crossRe = 0;
  let crossIm = 0;
  for (let top = 8 * point; top < 8 * point + S21; top += 2) {
    const below = top + S21;
    crossRe -= s[top] * s[below] + s[top + 1] * s[below + 1];
    crossIm -= s[top + 1] * s[below] - s[top] * s[below + 1];
  }
  const mean = (first + second) / 2;
  const spread = Math.sqrt((first - mean) ** 2 + crossRe ** 2 + crossIm ** 2);
  return { first, second, crossRe, crossIm, least: mean - spread, most: mean + spread };
}

/**
 * Lowers each singular value of S that is above 1 to 1, in place. Beside a DC block, the least trace of gain would
 * otherwise put μ below 1. It warns of more than a trace, and refuses an amplifier.
 */
export function removeGain(s: Float64Array, frequencies: Float64Array): Problem[] {
  let worst = { gain: 1, frequency: 0 };
  for (let point = 0; point < frequencies.length; point++) {
    const dissipation = dissipationAt(s, point);
    if (dissipation.least >= 0) continue;
    if (1 - dissipation.least > worst.gain) worst = { gain: 1 - dissipation.least, frequency: frequencies[point] };
    clipAt(s, point, dissipation);
  }

  if (toDb(worst.gain) <= HARMLESS_GAIN_DB) return [];
  const excess = `${formatNumber(toDb(worst.gain), 2)} dB of gain at ${formatFrequency(worst.frequency, 4)}`;
  if (worst.gain > MOST_GAIN) throw new InputError('not-passive', `It is marked as passive, but has ${excess}.`);
  const message = `A passive part’s data shows up to ${excess}. It is taken as lossless there.`;
  return [{ code: 'slightly-active', message }];
}

/** Multiplies S by offset·I + slope·(I − S·S†), which scales each singular value by a factor of its own. */
function clipAt(s: Float64Array, point: number, { first, second, crossRe, crossIm, least, most }: Dissipation): void {
  const factor = (eigenvalue: number): number => 1 / Math.sqrt(1 - Math.min(eigenvalue, 0));
  const slope = most > least ? (factor(most) - factor(least)) / (most - least) : 0;
  const offset = factor(least) - slope * least;
  for (let top = 8 * point; top < 8 * point + S21; top += 2) {
    const below = top + S21;
    const topRe = s[top];
    const topIm = s[top + 1];
    s[top] = (offset + slope * first) * topRe + slope * (crossRe * s[below] - crossIm * s[below + 1]);
    s[top + 1] = (offset + slope * first) * topIm + slope * (crossRe * s[below + 1] + crossIm * s[below]);
    s[below] = (offset + slope * second) * s[below] + slope * (crossRe * topRe + crossIm * topIm);
    s[below + 1] = (offset + slope * second) * s[below + 1] + slope * (crossRe * topIm - crossIm * topRe);
  }
}

/** Bosma's theorem: the noise waves' correlation is I − S·S†, times `heat`, the temperature over T0. */
export function addThermalNoise(chain: Chain, s: Float64Array, heat: number): void {
  const wavesToSources = new Float64Array(8);
  for (let point = 0, at = 0; at < s.length; point++, at += 8) {
    const { first, second, crossRe, crossIm, least, most } = dissipationAt(s, point);
    // Rounding may leave an eigenvalue just below 0, which would be negative noise.
    if (most <= 0) continue;
    const shift = Math.min(least, 0);
    putWavesToSources(wavesToSources, s, at);
    addTransformed(
      chain,
      STRIDE * point,
      wavesToSources,
      0,
      heat * (first - shift),
      heat * crossRe,
      heat * crossIm,
      heat * (second - shift),
    );
  }
}

/** The matrix that takes the noise waves leaving the two ports to a chain's noise sources, for the S at `s[at]`. */
export function putWavesToSources(target: Float64Array, s: Float64Array, at: number): void {
  target[0] = s[at + S21];
  target[1] = s[at + S21 + 1];
  target[2] = -1 - s[at + S11];
  target[3] = -s[at + S11 + 1];
  target[4] = -s[at + S21];
  target[5] = -s[at + S21 + 1];
  target[6] = s[at + S11] - 1;
  target[7] = s[at + S11 + 1];
}
