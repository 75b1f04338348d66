import { checkDevice, type Device } from '../two-ports/device.js';
import { abs2, type Complex } from '../values/complex.js';
import { fromDb } from '../values/decibels.js';
import type { LinearLimits } from './limits.js';

/**
 * What a device can do from one source, with any load. It is tried on thousands of sources, so it works on real and
 * imaginary parts and allocates nothing. A test holds it to `operatingPoint`.
 *
 * Referred to that source and to the load that matches it, the device has S22 = 0. A load with mismatch r then leaves
 * 1 − r² of the gain, and at best takes `roundTripGain`·r off the input's mismatch. So the best load needs no search.
 */
export class SourceTrial {
  /** Linear. Not above 0 where the source is unstable. */
  availableGain = 0;
  noiseFactor = 1;
  /** With the output matched. Above 1 where that is unstable. */
  inputMismatch = 0;
  /** |S12·S21|, referred to the source and to its matched load. */
  roundTripGain = 0;

  /** S12·S21. */
  private readonly feedback: Complex;
  /** |S21|². */
  private readonly forwardGain: number;
  /** |S12/S21|. */
  private readonly reverseRatio: number;
  private readonly fmin: number;
  /** 4·rn/|1 + Γopt|². */
  private readonly noiseSlope: number;

  constructor(readonly device: Device) {
    checkDevice(device);
    const { s12, s21, noise, z0 } = device;
    this.feedback = { re: s12.re * s21.re - s12.im * s21.im, im: s12.re * s21.im + s12.im * s21.re };
    this.forwardGain = abs2(s21);
    this.reverseRatio = Math.sqrt(abs2(s12) / this.forwardGain) || 0;
    this.fmin = fromDb(noise?.fminDb ?? 0);
    this.noiseSlope = noise ? (4 * noise.rnOhms) / z0 / abs2({ re: 1 + noise.gammaOpt.re, im: noise.gammaOpt.im }) : 0;
  }

  /** Moves to the source Γs = re + j·im. */
  at(re: number, im: number): this {
    const { feedback } = this;
    const { s11, s22, noise } = this.device;
    const absorbed = 1 - re * re - im * im;

    // Γout = S22 + S12·S21·echo, with echo = Γs/loop and loop = 1 − S11·Γs.
    const loopRe = 1 - s11.re * re + s11.im * im;
    const loopIm = -s11.re * im - s11.im * re;
    const loopSquared = loopRe * loopRe + loopIm * loopIm;
    const echoRe = (re * loopRe + im * loopIm) / loopSquared;
    const echoIm = (im * loopRe - re * loopIm) / loopSquared;
    const outRe = s22.re + feedback.re * echoRe - feedback.im * echoIm;
    const outIm = s22.im + feedback.re * echoIm + feedback.im * echoRe;

    // With ΓL = Γout*, Γin = top/bottom, where bottom = 1 − S22·ΓL and top = S11·bottom + S12·S21·ΓL.
    const bottomRe = 1 - s22.re * outRe - s22.im * outIm;
    const bottomIm = s22.re * outIm - s22.im * outRe;
    const topRe = s11.re * bottomRe - s11.im * bottomIm + feedback.re * outRe + feedback.im * outIm;
    const topIm = s11.re * bottomIm + s11.im * bottomRe + feedback.im * outRe - feedback.re * outIm;

    // The mismatch is |Γin − Γs*|/|1 − Γin·Γs|.
    const reflected = (topRe - re * bottomRe - im * bottomIm) ** 2 + (topIm - re * bottomIm + im * bottomRe) ** 2;
    const incident = (bottomRe - re * topRe + im * topIm) ** 2 + (bottomIm - re * topIm - im * topRe) ** 2;
    this.inputMismatch = Math.sqrt(reflected / incident);
    this.availableGain = (this.forwardGain * absorbed) / (loopSquared * (1 - outRe * outRe - outIm * outIm));
    this.roundTripGain = this.availableGain * this.reverseRatio;
    if (noise) {
      const distanceSquared = (re - noise.gammaOpt.re) ** 2 + (im - noise.gammaOpt.im) ** 2;
      this.noiseFactor = this.fmin + (this.noiseSlope * distanceSquared) / absorbed;
    }
    return this;
  }

  /** The least mismatch at the input that a load with this mismatch can give. Below 0 it could give a match. */
  inputMismatchWith(outputMismatch: number): number {
    return this.inputMismatch - this.roundTripGain * outputMismatch;
  }

  /** The least mismatch at the output that brings the input's down to a bound. */
  outputMismatchNeeded(inputBound: number): number {
    return this.inputMismatch > inputBound ? (this.inputMismatch - inputBound) / this.roundTripGain : 0;
  }

  /** The most mismatch at the output that the bounds on it and on the gain allow. */
  outputMismatchAllowed({ gain, outputMismatch }: LinearLimits): number {
    return Math.min(outputMismatch, Math.sqrt(Math.max(1 - gain / this.availableGain, 0)));
  }

  /** The mismatch at the output that leaves the same at the input. */
  balancedMismatch(): number {
    return this.inputMismatch / (1 + this.roundTripGain);
  }

  /** 0 where some load keeps this source within the bounds. Elsewhere it grows with how far off it is. */
  violation(bounds: LinearLimits): number {
    const { availableGain } = this;
    if (!(availableGain > 0 && availableGain < Infinity && this.inputMismatch < Infinity)) return Infinity;
    const ofGain = bounds.gain > availableGain ? Math.log(bounds.gain / availableGain) : 0;
    const ofInput = Math.max(this.inputMismatchWith(this.outputMismatchAllowed(bounds)) - bounds.inputMismatch, 0);
    const ofNoise = Math.max(this.noiseFactor / bounds.noiseFactor - 1, 0);
    return ofGain + ofInput + ofNoise;
  }
}
