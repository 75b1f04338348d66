import { T0 } from '../values/constants.js';
import { InputError } from '../errors.js';
import { LARGEST_DB } from '../limits.js';
import { checked } from '../values/check.js';
import { fromDb } from '../values/decibels.js';
import { noiseFigureOfTemperature, noiseTemperature } from '../values/noise-temperature.js';
import { noisePower } from './sources.js';

/** Three ways to say how noisy a stage is. */
export interface NoiseFigure {
  nfDb: number;
  noiseFactor: number;
  /** The effective input noise temperature, in kelvin. */
  noiseTemperature: number;
}

/** All three forms, from any one. */
export function convertNoise(given: Partial<NoiseFigure>): NoiseFigure {
  const kelvin = givenTemperature(given);
  return {
    nfDb: given.nfDb ?? noiseFigureOfTemperature(kelvin),
    noiseFactor: given.noiseFactor ?? 1 + kelvin / T0,
    noiseTemperature: kelvin,
  };
}

function givenTemperature({ nfDb, noiseFactor, noiseTemperature: kelvin }: Partial<NoiseFigure>): number {
  if ([nfDb, noiseFactor, kelvin].filter((value) => value !== undefined).length > 1) {
    throw new InputError('ambiguous-value', 'Give only one of noise figure, noise factor and noise temperature.');
  }
  if (kelvin !== undefined) return checked(kelvin, 'The noise temperature', { atLeast: 0 }, 'noiseTemperature');
  if (noiseFactor !== undefined) {
    return T0 * (checked(noiseFactor, 'The noise factor', { atLeast: 1 }, 'noiseFactor') - 1);
  }
  return noiseTemperature(checked(nfDb, 'The noise figure', { atLeast: 0, atMost: LARGEST_DB }, 'nfDb'));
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
  const fromSource = gain * noisePower(amplifier.sourceTemperature, amplifier.bandwidth);
  const fromAmplifier = gain * noisePower(amplifier.noiseTemperature, amplifier.bandwidth);
  return { fromSource, fromAmplifier, total: fromSource + fromAmplifier };
}
