import { checkDevice, type Device } from '../two-ports/device.js';
import { checked } from '../values/check.js';
import { abs2, type Complex } from '../values/complex.js';
import { fromDb } from '../values/decibels.js';
import { vswrToMagnitude } from '../values/reflection.js';

/** Limits on one transistor at one frequency, between lossless matches. The gain is GT. */
export interface Limits {
  minGainDb?: number;
  maxNfDb?: number;
  maxVswrIn?: number;
  maxVswrOut?: number;
}

/** The most mismatch that a port with no limit may have. It keeps the port stable. */
export const LOOSEST = 1 - 1e-5;

/** Limits as ratios and as magnitudes of reflection. */
export interface Bounds {
  gain: number;
  noise: number;
  input: number;
  output: number;
}

export function boundsOf({ minGainDb, maxNfDb, maxVswrIn, maxVswrOut }: Limits): Bounds {
  const reflection = (vswr: number | undefined, field: string): number =>
    vswr === undefined || vswr === Infinity
      ? LOOSEST
      : Math.min(vswrToMagnitude(checked(vswr, 'A VSWR', { atLeast: 1 }, field)), LOOSEST);
  return {
    gain:
      minGainDb === undefined || minGainDb === -Infinity ? 0 : fromDb(checked(minGainDb, 'The gain', {}, 'minGainDb')),
    noise:
      maxNfDb === undefined || maxNfDb === Infinity
        ? Infinity
        : fromDb(checked(maxNfDb, 'The noise figure', {}, 'maxNfDb')),
    input: reflection(maxVswrIn, 'maxVswrIn'),
    output: reflection(maxVswrOut, 'maxVswrOut'),
  };
}

/**
 * All that one source allows, with no allocation; a test holds it to `operatingPoint`.
 *
 * Referred to that source and to the load that matches it, the device has S22 = 0. A load with mismatch r then costs a factor
 * 1 − r² of the gain, and at best takes `lever`·r off the input's mismatch. So the best load needs no search.
 */
export class Trade {
  /** Linear. Not above 0 where the source is unstable. */
  available = 0;
  noise = 1;
  /** At the input, with the output matched. Above 1 where that is unstable. */
  mismatch = 0;
  lever = 0;
  private readonly feedback: Complex;
  private readonly forward: number;
  private readonly reverseShare: number;
  private readonly fmin: number;
  private readonly slope: number;

  constructor(readonly device: Device) {
    checkDevice(device);
    const { s12, s21, noise, z0 } = device;
    this.feedback = { re: s12.re * s21.re - s12.im * s21.im, im: s12.re * s21.im + s12.im * s21.re };
    this.forward = abs2(s21);
    this.reverseShare = Math.sqrt(abs2(s12) / this.forward) || 0;
    this.fmin = fromDb(noise?.fminDb ?? 0);
    this.slope = noise ? (4 * noise.rnOhms) / z0 / abs2({ re: 1 + noise.gammaOpt.re, im: noise.gammaOpt.im }) : 0;
  }

  at(re: number, im: number): this {
    const {
      device: { s11, s22, noise },
      feedback,
    } = this;
    const taken = 1 - re * re - im * im;
    const nearRe = 1 - s11.re * re + s11.im * im,
      nearIm = -s11.re * im - s11.im * re,
      near = nearRe * nearRe + nearIm * nearIm;
    const turnRe = (re * nearRe + im * nearIm) / near,
      turnIm = (im * nearRe - re * nearIm) / near;
    const outRe = s22.re + feedback.re * turnRe - feedback.im * turnIm,
      outIm = s22.im + feedback.re * turnIm + feedback.im * turnRe;
    // With ΓL = Γout*, Γin = top/far.
    const farRe = 1 - s22.re * outRe - s22.im * outIm,
      farIm = s22.re * outIm - s22.im * outRe;
    const topRe = s11.re * farRe - s11.im * farIm + feedback.re * outRe + feedback.im * outIm,
      topIm = s11.re * farIm + s11.im * farRe + feedback.im * outRe - feedback.re * outIm;
    const reflected = (topRe - re * farRe - im * farIm) ** 2 + (topIm - re * farIm + im * farRe) ** 2;
    this.mismatch = Math.sqrt(
      reflected / ((farRe - re * topRe + im * topIm) ** 2 + (farIm - re * topIm - im * topRe) ** 2),
    );
    this.available = (this.forward * taken) / (near * (1 - outRe * outRe - outIm * outIm));
    this.lever = this.available * this.reverseShare;
    this.noise =
      this.fmin + (noise ? (this.slope * ((re - noise.gammaOpt.re) ** 2 + (im - noise.gammaOpt.im) ** 2)) / taken : 0);
    return this;
  }

  /** The least output mismatch that brings the input's within a bound. */
  needed(input: number): number {
    return this.mismatch > input ? (this.mismatch - input) / this.lever : 0;
  }

  /** The most output mismatch that the bounds on it and on the gain allow. */
  allowed({ gain, output }: Bounds): number {
    return Math.min(output, Math.sqrt(Math.max(1 - gain / this.available, 0)));
  }

  /** 0 where some load keeps this source within the bounds. Elsewhere it grows with how far off it is. */
  excess(bounds: Bounds): number {
    if (!(this.available > 0 && this.available < Infinity && this.mismatch < Infinity)) return Infinity;
    const shortfall = bounds.gain > this.available ? Math.log(bounds.gain / this.available) : 0;
    const input = Math.max(this.mismatch - this.lever * this.allowed(bounds) - bounds.input, 0);
    return shortfall + input + Math.max(this.noise / bounds.noise - 1, 0);
  }
}
