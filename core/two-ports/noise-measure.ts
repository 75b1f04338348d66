import { abs2, plain, type Complex } from '../values/complex.js';
import type { Device } from './device.js';
import { checkLevel, gainRatio } from './gain.js';
import { combine, evaluate, passiveLocus, PASSIVITY, type HermitianForm, type Locus } from './locus.js';
import { excessNoiseForm } from './noise.js';
import { farReflection, isPassive } from './reflections.js';

/** M = (F − 1)/(1 − 1/GA) is `noise` over `gain`, both of which carry the factor 1 − |Γs|². Poole and Paul, 1985. */
function measureRatio(device: Device): { noise: HermitianForm; gain: HermitianForm } | undefined {
  const noise = excessNoiseForm(device, 1);
  const { scale, divisor } = gainRatio(device, 'available');
  return noise && scale > 0 ? { noise, gain: combine(1, PASSIVITY, -1 / scale, divisor) } : undefined;
}

/** Linear. Undefined without noise data, and unless GA > 1. */
export function noiseMeasureAt(device: Device, gammaS: Complex): number | undefined {
  const ratio = measureRatio(device);
  const gain = ratio ? evaluate(ratio.gain, gammaS) : 0;
  return ratio && gain > 0 ? Math.max(evaluate(ratio.noise, gammaS), 0) / gain : undefined;
}

/** The sources that give the linear noise measure `measure`. Undefined where no passive source does. */
export function noiseMeasureCircle(device: Device, measure: number): Locus | undefined {
  checkLevel(measure, 'noise measure');
  const ratio = measureRatio(device);
  return ratio && measure >= 0 ? passiveLocus(combine(1, ratio.noise, -measure, ratio.gain)) : undefined;
}

/**
 * The source of least noise measure, which is where its circle shrinks to a point: |b|² = a·c, a quadratic in M.
 * Undefined where that source leaves |Γout| ≥ 1. Whether a load is stable with it is the caller's question.
 */
export function leastNoiseMeasure(device: Device): { gammaS: Complex; noiseMeasure: number } | undefined {
  const ratio = measureRatio(device);
  if (!ratio) return undefined;
  const { noise, gain } = ratio;
  const square = abs2(gain.b) - gain.a * gain.c;
  const linear = noise.a * gain.c + gain.a * noise.c - 2 * noise.b.mul(gain.b.conjugate()).re;
  const constant = abs2(noise.b) - noise.a * noise.c;
  // This form of the two roots loses no digits to cancellation.
  const half = -(linear + (linear < 0 ? -1 : 1) * Math.sqrt(linear * linear - 4 * square * constant)) / 2;

  for (const root of [half / square, constant / half].filter(Number.isFinite)) {
    const { a, b } = combine(1, noise, -root, gain);
    const gammaS = plain(b.div(a));
    // With a < 0 the point is a maximum.
    if (!(a > 0 && isPassive(gammaS) && isPassive(farReflection(device, 'source', gammaS)))) continue;
    const noiseMeasure = noiseMeasureAt(device, gammaS);
    if (noiseMeasure !== undefined) return { gammaS, noiseMeasure };
  }
  return undefined;
}
