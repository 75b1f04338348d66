// The steps that the readable forms and the flat ones share. They need no complex numbers, so a plot loads none.
import { STABILITY_EDGE } from '../values/constants.js';

/** Below this, a term of K or μ is rounding error. */
const NEARLY_ZERO = 1e-12;

export function isUnconditional(mu: number): boolean {
  return mu > 1 + STABILITY_EDGE;
}

/** 0/0 comes only from a lossless port with no feedback, which is on the edge of stability. */
export function stabilityRatio(numerator: number, denominator: number): number {
  return Math.abs(numerator) < NEARLY_ZERO && denominator < NEARLY_ZERO ? 1 : numerator / denominator;
}

/** |S21|/|S12|, from their squares. */
export function maximumStableGain(forward: number, reverse: number): number {
  return forward === 0 ? 0 : Math.sqrt(forward / reverse);
}

/** |S21/S12|·(K − √(K² − 1)), rearranged so that a small S12 loses no digits and S12 = 0 is no special case. */
export function maximumAvailableGain(forward: number, rollett: number, feedbackSquared: number): number {
  return (2 * forward) / (rollett + Math.sqrt(Math.max(rollett * rollett - 4 * feedbackSquared, 0)));
}
