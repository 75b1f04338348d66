import { Complex as Cx } from 'complex.js';
import { cx, type Device } from '../two-ports/device.js';
import { gainAt, gainRatio, maximumGain } from '../two-ports/gain.js';
import { evaluate, substitute } from '../two-ports/locus.js';
import { noiseFigureDb } from '../two-ports/noise.js';
import type { Complex } from '../values/complex.js';
import { fromDb, toDb } from '../values/decibels.js';
import { offsetFrom } from './disc-search.js';

export interface FrontPoint {
  gammaS: Complex;
  nfDb: number;
  gaDb: number;
}

const STEPS = 40;
/** A front that ends this near Γopt, or this near the rim, is not worth drawing. */
const END_MARGIN = 1e-9;

/**
 * The quietest source for each available gain, from Γopt to Γms, or to MSG for a potentially unstable device.
 * Undefined where Γopt is unstable or has that gain already. With Γopt mapped to the centre, the noise circles are
 * concentric and the gain circles have their centres on one ray, so each pair touches on that ray.
 */
export function noiseGainFront(device: Device): FrontPoint[] | undefined {
  const { scale, divisor } = gainRatio(device, 'available');
  const gammaOpt = device.noise?.gammaOpt;
  if (!gammaOpt || !(evaluate(divisor, gammaOpt) > 0)) return undefined;
  const { a, b, c } = substitute(divisor, cx(gammaOpt), Cx.ONE.neg(), Cx.ONE, cx(gammaOpt).conjugate().neg());
  const { kind, gainDb } = maximumGain(device);
  // The end is the nearer root of level·(1 − t²) = a·t² − 2|b|·t + c, which at MAG is a double one.
  const level = (scale * (1 - cx(gammaOpt).abs() ** 2)) / fromDb(gainDb);
  const discriminant = b.abs() ** 2 - (a + level) * (c - level);
  const end = kind === 'MAG' ? b.abs() / (a + level) : (c - level) / (b.abs() + Math.sqrt(discriminant));
  if (!(end > END_MARGIN && end < 1 - END_MARGIN)) return undefined;
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const { re, im } = b.mul((end * step) / STEPS / b.abs());
    const gammaS = offsetFrom(gammaOpt, re, im);
    return { gammaS, nfDb: noiseFigureDb(device, gammaS) as number, gaDb: toDb(gainAt(device, 'available', gammaS)) };
  });
}
