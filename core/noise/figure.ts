import { T0 } from '../values/constants.js';
import { InputError } from '../errors.js';
import { LARGEST_DB } from '../limits.js';
import { checked } from '../values/check.js';
import { fromDb, toDb } from '../values/decibels.js';
import { noisePower } from './sources.js';

/** Three ways to say how noisy a stage is. */
export interface NoiseFigure {
  nfDb: number;
  noiseFactor: number;
  /** The effective input noise temperature, in kelvin. */
  noiseTemperature: number;
}

/** The effective input noise temperature, in kelvin. */
export function noiseTemperature(nfDb: number): number {
  return T0 * (fromDb(nfDb) - 1);
}

/** All three forms, from any one. Noise figure is defined with the source at 290 K, whatever the real source is at. */
export function convertNoise(given: Partial<NoiseFigure>): NoiseFigure {
  const { nfDb, noiseFactor, noiseTemperature: kelvin } = given;
  if ([nfDb, noiseFactor, kelvin].filter((value) => value !== undefined).length > 1) {
    throw new InputError('ambiguous-value', 'Give only one of noise figure, noise factor and noise temperature.');
  }
  const excess =
    kelvin !== undefined
      ? checked(kelvin, 'The noise temperature', { atLeast: 0 }, 'noiseTemperature')
      : noiseFactor !== undefined
        ? T0 * (checked(noiseFactor, 'The noise factor', { atLeast: 1 }, 'noiseFactor') - 1)
        : noiseTemperature(checked(nfDb, 'The noise figure', { atLeast: 0, atMost: LARGEST_DB }, 'nfDb'));
  return { nfDb: nfDb ?? toDb(1 + excess / T0), noiseFactor: noiseFactor ?? 1 + excess / T0, noiseTemperature: excess };
}

/** The available noise power at an amplifier's output, in watts, and where it comes from. */
export interface OutputNoise {
  fromSource: number;
  fromAmplifier: number;
  total: number;
}

export function outputNoise(amplifier: {
  gainDb: number;
  noiseTemperature: number;
  sourceTemperature: number;
  bandwidth: number;
}): OutputNoise {
  const gain = fromDb(checked(amplifier.gainDb, 'The gain', { atLeast: -LARGEST_DB, atMost: LARGEST_DB }, 'gainDb'));
  const [fromSource, fromAmplifier] = [amplifier.sourceTemperature, amplifier.noiseTemperature].map(
    (kelvin) => gain * noisePower(kelvin, amplifier.bandwidth),
  );
  return { fromSource, fromAmplifier, total: fromSource + fromAmplifier };
}
