import { noiseTemperature } from '../values/noise-temperature.js';
import { conjugate, plain, type Complex } from '../values/complex.js';
import { toDb } from '../values/decibels.js';
import type { Device } from './device.js';
import { gainAt, transducerGain } from './gain.js';
import { leastNoiseMeasure, noiseMeasureAt } from './noise-measure.js';
import { noiseFigureDb } from './noise.js';
import { checkPassive, farReflection, isPassive, mismatchVswr } from './reflections.js';

export interface OperatingPoint {
  gammaS: Complex;
  /** Undefined where a conjugate match was asked for and no passive load gives it. */
  gammaL?: Complex;
  gammaIn?: Complex;
  gammaOut: Complex;
  /** |Γin| < 1 and |Γout| < 1, at this one frequency. When false there are no gains, VSWRs or noise measure. */
  stable: boolean;
  gaDb?: number;
  gpDb?: number;
  gtDb?: number;
  /** At the outer ports of lossless matching networks. */
  vswrIn?: number;
  vswrOut?: number;
  nfDb?: number;
  /** In kelvin. */
  noiseTemperature?: number;
  /** Linear; undefined unless GA > 1. */
  noiseMeasure?: number;
}

/** Without `gammaL` the output is conjugately matched. */
export function operatingPoint(device: Device, terminations: { gammaS: Complex; gammaL?: Complex }): OperatingPoint {
  checkPassive(terminations.gammaS, 'Γs', 'gammaS');
  if (terminations.gammaL !== undefined) checkPassive(terminations.gammaL, 'ΓL', 'gammaL');

  const gammaS = plain(terminations.gammaS);
  const gammaOut = farReflection(device, 'source', gammaS);
  const matchedLoad = isPassive(gammaOut) ? conjugate(gammaOut) : undefined;
  const gammaL = terminations.gammaL ? plain(terminations.gammaL) : matchedLoad;
  const gammaIn = gammaL && farReflection(device, 'load', gammaL);
  const nfDb = noiseFigureDb(device, gammaS);
  const always = {
    gammaS,
    gammaL,
    gammaIn,
    gammaOut,
    nfDb,
    noiseTemperature: nfDb === undefined ? undefined : noiseTemperature(nfDb),
  };
  if (!gammaL || !gammaIn || !isPassive(gammaIn) || !isPassive(gammaOut)) return { ...always, stable: false };

  return {
    ...always,
    stable: true,
    gaDb: toDb(gainAt(device, 'available', gammaS)),
    gpDb: toDb(gainAt(device, 'operating', gammaL)),
    gtDb: toDb(transducerGain(device, gammaS, gammaL)),
    vswrIn: mismatchVswr(gammaIn, gammaS),
    vswrOut: mismatchVswr(gammaOut, gammaL),
    noiseMeasure: noiseMeasureAt(device, gammaS),
  };
}

/** The point of least noise measure, with the output matched. Undefined where that point is not stable. */
export function minimumNoiseMeasure(device: Device): OperatingPoint | undefined {
  const least = leastNoiseMeasure(device);
  const point = least && operatingPoint(device, least);
  return point?.stable ? point : undefined;
}

/** `steps` + 1 points along the straight line between two sources, each with the output matched. */
export function pointsAlong(device: Device, from: Complex, to: Complex, steps: number): OperatingPoint[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = step / steps;
    return operatingPoint(device, {
      gammaS: { re: from.re + share * (to.re - from.re), im: from.im + share * (to.im - from.im) },
    });
  });
}
