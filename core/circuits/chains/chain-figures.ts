// What a chain shows between ends of Z0.
import { A, B, C, D, EE, EI, FORWARD, II, putProduct, REVERSE, STRIDE, type Chain } from './chain.js';

/** A noise factor this little below 1 is a lossless circuit's rounding. */
const NOISE_ROUNDING = 1e-9;

/** |Γ|² at port 1 (`sign` = 1) or port 2 (`sign` = −1), with Z0 on the other. */
export function reflectedPower(chain: Chain, at: number, sign: 1 | -1): number {
  const re = sign * (chain[at + A] - chain[at + D]) + chain[at + B] - chain[at + C];
  const im = sign * (chain[at + A + 1] - chain[at + D + 1]) + chain[at + B + 1] - chain[at + C + 1];
  const sumRe = chain[at + A] + chain[at + B] + chain[at + C] + chain[at + D];
  const sumIm = chain[at + A + 1] + chain[at + B + 1] + chain[at + C + 1] + chain[at + D + 1];
  return (re * re + im * im) / (sumRe * sumRe + sumIm * sumIm);
}

/** Fills `s` in the layout of `Network.s`. */
export function toScattering(chain: Chain, s: Float64Array): void {
  for (let at = 0, to = 0; at < chain.length; at += STRIDE, to += 8) {
    const sumRe = chain[at + A] + chain[at + B] + chain[at + C] + chain[at + D];
    const sumIm = chain[at + A + 1] + chain[at + B + 1] + chain[at + C + 1] + chain[at + D + 1];
    const scale = 1 / (sumRe * sumRe + sumIm * sumIm);
    const evenRe = chain[at + B] - chain[at + C];
    const evenIm = chain[at + B + 1] - chain[at + C + 1];
    const oddRe = chain[at + A] - chain[at + D];
    const oddIm = chain[at + A + 1] - chain[at + D + 1];
    putProduct(s, to, evenRe + oddRe, evenIm + oddIm, sumRe * scale, -sumIm * scale);
    putProduct(s, to + 2, 2 * chain[at + REVERSE], 2 * chain[at + REVERSE + 1], sumRe * scale, -sumIm * scale);
    putProduct(s, to + 4, 2 * chain[at + FORWARD], 2 * chain[at + FORWARD + 1], sumRe * scale, -sumIm * scale);
    putProduct(s, to + 6, evenRe - oddRe, evenIm - oddIm, sumRe * scale, -sumIm * scale);
  }
}

/**
 * Linear, from a source of Z0. It is not finite where the noise is unknown or no signal passes, or where unphysical
 * data makes it negative.
 */
export function noiseFactor(chain: Chain, at: number): number {
  const excess =
    (chain[at + EE] + 2 * chain[at + EI] + chain[at + II]) / (chain[at + FORWARD] ** 2 + chain[at + FORWARD + 1] ** 2);
  return excess > -NOISE_ROUNDING ? 1 + excess : NaN;
}

/**
 * K, which is infinite with no feedback. This form keeps its digits behind DC blocks, where |S11| and |S22| are 1 but
 * for rounding.
 */
export function rollettFactor(chain: Chain, at: number): number {
  const both = Math.sqrt(
    (chain[at + FORWARD] ** 2 + chain[at + FORWARD + 1] ** 2) *
      (chain[at + REVERSE] ** 2 + chain[at + REVERSE + 1] ** 2),
  );
  const real =
    chain[at + A] * chain[at + D] +
    chain[at + A + 1] * chain[at + D + 1] +
    chain[at + B] * chain[at + C] +
    chain[at + B + 1] * chain[at + C + 1];
  return both === 0 && real >= 0 ? Infinity : real / both;
}
